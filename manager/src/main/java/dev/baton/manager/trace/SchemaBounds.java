package dev.baton.manager.trace;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.avro.Schema;

/**
 * A trace brings its own schema, under which a few bytes could stand for endless or endlessly nested values. They cannot
 * where every value takes a byte, if only for its branch of a union, and no type holds itself.
 */
final class SchemaBounds {
    private static final int DEEPEST = 100;

    private final IdentityHashMap<Schema, Integer> heights = new IdentityHashMap<>();

    private SchemaBounds() {}

    static void check(Schema schema) throws IOException {
        new SchemaBounds().height(schema, 0);
    }

    private int height(Schema schema, int depth) throws IOException {
        int height = heights.getOrDefault(schema, 0);
        if (depth + height > DEEPEST) {
            throw new IOException("its schema is nested too deeply");
        }
        if (!heights.containsKey(schema)) {
            for (Schema part : parts(schema)) {
                if (!schema.isUnion() && takesNoBytes(part)) {
                    throw new IOException("its schema has values that take no space");
                }
                height = Math.max(height, 1 + height(part, depth + 1));
            }
            heights.put(schema, height);
        }
        return height;
    }

    private static List<Schema> parts(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> schema.getFields().stream().map(Schema.Field::schema).toList();
            case UNION -> schema.getTypes();
            case ARRAY -> List.of(schema.getElementType());
            case MAP -> List.of(schema.getValueType());
            default -> List.of();
        };
    }

    private static boolean takesNoBytes(Schema schema) {
        return switch (schema.getType()) {
            case NULL -> true;
            case RECORD -> schema.getFields().isEmpty();
            case FIXED -> schema.getFixedSize() == 0;
            default -> false;
        };
    }
}
