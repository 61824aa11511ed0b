package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.schema.Definition;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * The first place where two messages differ.
 *
 * @param path as in {@code body.refinements[2].hiddenEstimate}
 */
public record Difference(String path, String recorded, String fresh) {
    /** Why an agent gave up may quote the path of a file, which is no part of the task. */
    private static final String IGNORED = "reason";

    static Optional<Difference> between(GenericRecord recorded, GenericRecord fresh) {
        return at("", recorded, fresh);
    }

    private static Optional<Difference> at(String path, @Nullable Object recorded, @Nullable Object fresh) {
        if (Objects.equals(recorded, fresh)) {
            return Optional.empty();
        }
        if (recorded instanceof GenericRecord old
                && fresh instanceof GenericRecord now
                && old.getClass() == now.getClass()
                && describe(old).equals(describe(now))) {
            return old.getSchema().getFields().stream()
                    .map(Schema.Field::name)
                    .filter(name -> !name.equals(IGNORED))
                    .flatMap(name ->
                            at(path.isEmpty() ? name : path + "." + name, old.get(name), now.get(name)).stream())
                    .findFirst();
        }
        if (recorded instanceof List<?> old && fresh instanceof List<?> now) {
            return IntStream.range(0, Math.max(old.size(), now.size()))
                    .boxed()
                    .flatMap(i -> at(path + "[" + i + "]", item(old, i), item(now, i)).stream())
                    .findFirst();
        }
        return Optional.of(new Difference(path, describe(recorded), describe(fresh)));
    }

    private static @Nullable Object item(List<?> list, int index) {
        return index < list.size() ? list.get(index) : null;
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof Definition definition) {
            return Fact.of(new Datum(definition)).text();
        }
        if (value instanceof GenericRecord record) {
            return "a " + record.getSchema().getName();
        }
        return value == null ? "absent" : value.toString();
    }
}
