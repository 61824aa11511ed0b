package dev.baton.manager.trace.audit;

import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericEnumSymbol;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Finds text where an envelope should have only numbers, whatever fields the recording release gave it. */
final class StrayText {
    /** The fields whose names are held against the owner's policy. */
    private static final Set<String> JUDGED = Set.of(
            "scopes.symbol",
            "scopes.arguments",
            "scopes.values",
            "definitions.symbol",
            "definitions.arguments",
            "definitions.value");

    private StrayText() {}

    /** Each as its field and its text. */
    static List<String> in(TraceMessage envelope) {
        List<String> found = new ArrayList<>();
        search("", envelope.body().record(), found);
        found.remove(describe("task", envelope.trace().task()));
        return found;
    }

    private static void search(String path, @Nullable Object value, List<String> found) {
        if (value instanceof GenericRecord record) {
            for (Schema.Field field : record.getSchema().getFields()) {
                Object inner = record.get(field.pos());
                if (!isNumber(inner)) {
                    search(path.isEmpty() ? field.name() : path + "." + field.name(), inner, found);
                }
            }
        } else if (value instanceof List<?> list) {
            list.forEach(item -> search(path, item, found));
        } else if (!isNumber(value) && !JUDGED.contains(path)) {
            found.add(describe(path, String.valueOf(value)));
        }
    }

    private static boolean isNumber(@Nullable Object value) {
        return value == null
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof GenericEnumSymbol<?>;
    }

    private static String describe(String path, String text) {
        return "`" + text + "` in the field " + path;
    }
}
