package dev.baton.manager.trace;

import java.util.List;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record as some release of Baton wrote it, read by the names of its fields. Asking for a field that it does not have
 * in that shape throws {@link Mismatch}.
 */
public record Datum(GenericRecord record) {
    /** The record is not laid out as its reader expects. */
    public static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch(String message) {
            super(message);
        }
    }

    public String type() {
        return record.getSchema().getName();
    }

    public boolean is(Class<? extends GenericRecord> generated) {
        return type().equals(generated.getSimpleName());
    }

    /** Whether the field exists and is not null. */
    public boolean has(String field) {
        return record.hasField(field) && record.get(field) != null;
    }

    public int number(String field) {
        return get(field, Integer.class);
    }

    public double decimal(String field) {
        return get(field, Double.class);
    }

    public long longNumber(String field) {
        return get(field, Long.class);
    }

    public boolean flag(String field) {
        return get(field, Boolean.class);
    }

    /** A string, or the name of an enum's constant. */
    public String text(String field) {
        return get(field, Object.class).toString();
    }

    public Datum child(String field) {
        return new Datum(get(field, GenericRecord.class));
    }

    public int count(String field) {
        return list(field).size();
    }

    public List<Integer> numbers(String field) {
        return list(field).stream()
                .map(item -> cast(item, field, Integer.class))
                .toList();
    }

    public List<Long> longNumbers(String field) {
        return list(field).stream().map(item -> cast(item, field, Long.class)).toList();
    }

    public List<String> texts(String field) {
        return textsOf(list(field));
    }

    public List<List<String>> textLists(String field) {
        return list(field).stream()
                .map(item -> textsOf(cast(item, field, List.class)))
                .toList();
    }

    public List<Datum> children(String field) {
        return list(field).stream()
                .map(item -> new Datum(cast(item, field, GenericRecord.class)))
                .toList();
    }

    private static List<String> textsOf(List<?> items) {
        return items.stream().map(String::valueOf).toList();
    }

    private List<?> list(String field) {
        return get(field, List.class);
    }

    private <T> T get(String field, Class<T> type) {
        return cast(record.hasField(field) ? record.get(field) : null, field, type);
    }

    private <T> T cast(@Nullable Object value, String field, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new Mismatch("a " + type() + " has no fitting `" + field + "`");
        }
        return type.cast(value);
    }
}
