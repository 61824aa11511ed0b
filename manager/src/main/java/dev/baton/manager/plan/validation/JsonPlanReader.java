package dev.baton.manager.plan.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Whitespace;
import dev.baton.agent.language.syntax.Word;
import dev.baton.agent.plan.Ordering;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code steps} and {@code orderings}. Without orderings, the steps' times order them, or else their places. */
final class JsonPlanReader {
    /** The ends of Jackson's messages that speak of its own settings. */
    private static final Pattern LIBRARY_ADVICE =
            Pattern.compile("(?s)(?: \\(for \\w+ starting at|: enable `| \\(not recognized as one|, from `).*");

    /** A time has no more digits than this on either side of its point. */
    private static final int MOST_DIGITS = 40;

    /** An element of an array, and where it starts. */
    private record Item(JsonNode node, int offset) {}

    private final SourceFile file;
    private final Limits limits;
    private final Map<String, List<Item>> arrays = new HashMap<>();
    private final Map<Integer, Integer> placeOfId = new HashMap<>();
    private final Diagnostics diagnostics = new Diagnostics();
    private int count;

    private JsonPlanReader(SourceFile file, Limits limits) {
        this.file = file;
        this.limits = limits;
    }

    static WrittenPlan read(SourceFile file, Limits limits) {
        JsonPlanReader reader = new JsonPlanReader(file, limits);
        JsonFactory json = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.nesting())
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        ObjectMapper mapper = new ObjectMapper(json).enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
        try (JsonParser parser = mapper.createParser(withPlainSpaces(file.text()))) {
            reader.scan(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader.plan();
    }

    /** JSON knows only four kinds of blank. What is inside strings stays as it is. */
    private static char[] withPlainSpaces(String text) {
        char[] plain = text.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] == '\\') {
                i++;
            } else if (plain[i] == '"') {
                quoted = !quoted;
            } else if (!quoted && Whitespace.isBlank(plain[i])) {
                plain[i] = ' ';
            }
        }
        return plain;
    }

    private void scan(JsonParser parser) throws IOException {
        try {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = Word.fold(parser.currentName());
                parser.nextToken();
                if (arrays.containsKey(field)) {
                    throw file.error(offset(parser), "\"" + field + "\" is given twice; remove one of the two");
                } else if (field.equals("steps") || field.equals("orderings")) {
                    arrays.put(field, items(parser, field));
                } else if (field.equals("status") && !parser.getText().equalsIgnoreCase("solved")) {
                    throw file.error(offset(parser), "this holds no plan: its status is `" + parser.getText() + "`");
                } else {
                    parser.skipChildren();
                }
            }
            if (parser.nextToken() != null) {
                throw file.error(offset(parser), "there is more text after the plan's closing `}`");
            }
        } catch (JsonProcessingException e) {
            throw refusal(parser, e);
        } catch (NumberFormatException e) {
            throw file.error(offset(parser), "this number's exponent is too large");
        }
    }

    private InputException refusal(JsonParser parser, JsonProcessingException e) {
        if (parser.getParsingContext().getNestingDepth() > limits.nesting()) {
            return file.error(offset(parser), limits.tooDeep());
        }
        String problem = e instanceof JsonEOFException
                ? "it ends too early"
                : LIBRARY_ADVICE.matcher(e.getOriginalMessage()).replaceFirst("");
        JsonLocation place = Objects.requireNonNullElse(e.getLocation(), parser.currentTokenLocation());
        return file.error(offset(place), "this is not valid JSON: " + problem);
    }

    private List<Item> items(JsonParser parser, String field) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw file.error(offset(parser), "\"" + field + "\" must be an array");
        }
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int offset = offset(parser);
            items.add(new Item(parser.readValueAsTree(), offset));
        }
        return items;
    }

    private WrittenPlan plan() {
        List<Item> stepItems = arrays.get("steps");
        if (stepItems == null) {
            throw file.error(0, "a plan needs an array \"steps\"");
        }
        List<WrittenPlan.Step> steps = new ArrayList<>();
        stepItems.forEach(item -> diagnostics.attempt(() -> add(item, steps)));
        diagnostics.stopOnErrors();
        List<Item> orderings = arrays.get("orderings");
        return orderings == null
                ? WrittenPlan.inTimeOrder(steps)
                : new WrittenPlan(steps, orderings.stream().map(this::ordering).toList());
    }

    private void add(Item item, List<WrittenPlan.Step> steps) {
        WrittenPlan.Step step = step(item, count++);
        require(
                steps.isEmpty() || (step.time() == null) == (steps.get(0).time() == null),
                item,
                "give a time to every step or to none");
        steps.add(step);
    }

    private WrittenPlan.Step step(Item item, int place) {
        ObjectNode step = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> field : item.node().properties()) {
            String name = Word.fold(field.getKey());
            require(step.replace(name, field.getValue()) == null, item, "\"" + name + "\" is given twice");
        }
        require(step.path("action").isTextual(), item, "a step needs an \"action\", as a string");
        require(!step.has("id") || step.get("id").isInt(), item, "\"id\" must be a whole number");
        require(!step.has("time") || step.get("time").isNumber(), item, "\"time\" must be a number");
        require(!step.has("agent") || step.get("agent").isTextual(), item, "\"agent\" must be a string");
        require(!step.has("args") || step.get("args").isArray(), item, "\"args\" must be an array of strings");
        List<String> arguments = new ArrayList<>();
        for (JsonNode argument : step.path("args")) {
            require(argument.isTextual(), item, "\"args\" must be an array of strings");
            arguments.add(argument.textValue());
        }
        int id = step.path("id").asInt(place + 1);
        require(placeOfId.putIfAbsent(id, place) == null, item, "two steps have the id " + id);
        return new WrittenPlan.Step(
                "step " + id,
                step.has("time") ? step.get("time").decimalValue() : null,
                time(step.path("start")),
                time(step.path("duration")),
                step.path("agent").textValue(),
                step.get("action").textValue(),
                arguments);
    }

    /** Only a temporal task reads these fields, so it is the validator that misses one that is no usable number. */
    private static @Nullable BigDecimal time(JsonNode field) {
        BigDecimal time = field.decimalValue();
        boolean usable = field.isNumber()
                && time.scale() <= MOST_DIGITS
                && (long) time.precision() - time.scale() <= MOST_DIGITS;
        return usable ? time : null;
    }

    private Ordering ordering(Item item) {
        JsonNode pair = item.node();
        require(
                pair.isArray()
                        && pair.size() == 2
                        && pair.get(0).isInt()
                        && pair.get(1).isInt(),
                item,
                "an ordering is a pair of step ids, such as [1, 2]");
        return new Ordering(
                place(pair.get(0).intValue(), item), place(pair.get(1).intValue(), item));
    }

    private int place(int id, Item item) {
        Integer place = placeOfId.get(id);
        if (place == null) {
            throw file.error(item.offset(), "no step has the id " + id);
        }
        return place;
    }

    private void require(boolean condition, Item item, String problem) {
        if (!condition) {
            throw file.error(item.offset(), problem);
        }
    }

    private int offset(JsonParser parser) {
        return offset(parser.currentTokenLocation());
    }

    private int offset(JsonLocation place) {
        return (int) Math.max(0, Math.min(place.getCharOffset(), file.text().length()));
    }
}
