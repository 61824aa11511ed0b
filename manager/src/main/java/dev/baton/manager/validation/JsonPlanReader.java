package dev.baton.manager.validation;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.agent.language.InputException;
import dev.baton.agent.language.SourceFile;
import dev.baton.agent.plan.Ordering;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code steps} and {@code orderings}. Without orderings, the steps' times order them, or else their places. */
final class JsonPlanReader {
    /** An element of an array, and the line where it starts. */
    private record Item(JsonNode node, int line) {}

    private final SourceFile file;
    private final Map<String, List<Item>> arrays = new HashMap<>();
    private final Map<Integer, Integer> placeOfId = new HashMap<>();

    private JsonPlanReader(SourceFile file) {
        this.file = file;
    }

    static WrittenPlan read(SourceFile file) {
        JsonPlanReader reader = new JsonPlanReader(file);
        ObjectMapper mapper = new ObjectMapper()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        try (JsonParser parser = mapper.createParser(file.text())) {
            reader.scan(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader.plan();
    }

    private void scan(JsonParser parser) throws IOException {
        try {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                parser.nextToken();
                if (field.equals("steps") || field.equals("orderings")) {
                    arrays.put(field, items(parser, field));
                } else if (field.equals("status") && !parser.getText().equals("solved")) {
                    throw fault(line(parser), "this holds no plan: its status is `" + parser.getText() + "`");
                } else {
                    parser.skipChildren();
                }
            }
            if (parser.nextToken() != null) {
                throw fault(line(parser), "there is more text after the plan's closing `}`");
            }
        } catch (JsonProcessingException e) {
            String problem = e instanceof JsonEOFException ? "it ends too early" : e.getOriginalMessage();
            throw fault(parser.currentLocation().getLineNr(), "this is not valid JSON: " + problem);
        }
    }

    private List<Item> items(JsonParser parser, String field) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw fault(line(parser), "\"" + field + "\" must be an array");
        }
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int line = line(parser);
            items.add(new Item(parser.readValueAsTree(), line));
        }
        return items;
    }

    private WrittenPlan plan() {
        List<Item> stepItems = arrays.get("steps");
        if (stepItems == null) {
            throw fault(1, "a plan needs an array \"steps\"");
        }
        List<WrittenPlan.Step> steps = new ArrayList<>();
        for (Item item : stepItems) {
            WrittenPlan.Step step = step(item, steps.size());
            require(
                    steps.isEmpty() || (step.time() == null) == (steps.get(0).time() == null),
                    item,
                    "give a time to every step or to none");
            steps.add(step);
        }
        List<Item> orderings = arrays.get("orderings");
        return orderings == null
                ? WrittenPlan.inTimeOrder(steps)
                : new WrittenPlan(steps, orderings.stream().map(this::ordering).toList());
    }

    private WrittenPlan.Step step(Item item, int place) {
        JsonNode step = item.node();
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
                step.path("agent").textValue(),
                step.get("action").textValue(),
                arguments);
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
            throw fault(item.line(), "no step has the id " + id);
        }
        return place;
    }

    private void require(boolean condition, Item item, String problem) {
        if (!condition) {
            throw fault(item.line(), problem);
        }
    }

    private InputException fault(int line, String problem) {
        return PlanReader.fault(file, line, problem);
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
