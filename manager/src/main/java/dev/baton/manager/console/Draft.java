package dev.baton.manager.console;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.solve.Request;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Strategy;
import io.javalin.http.BadRequestResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A task as a client sends it.
 *
 * @param scenario a bundled one, in place of {@code files}
 * @param agents whose the files are; if it is empty, Baton works that out as it does in a folder
 * @param timeout in seconds
 * @param improve for how many seconds to look for a better plan than the first
 */
record Draft(
        String title,
        String scenario,
        List<File> files,
        List<Agent> agents,
        List<String> residents,
        String strategy,
        @JsonSetter(nulls = Nulls.SET) @Nullable Long seed,
        @JsonSetter(nulls = Nulls.SET) @Nullable Double timeout,
        @JsonSetter(nulls = Nulls.SET) @Nullable Double improve) {
    record File(String name, String text) {}

    record Agent(String name, String domain, String problem) {}

    private static final int LONGEST_TITLE = 200;
    private static final double MILLIS_PER_SECOND = 1000;
    private static final JsonMapper MAPPER = mapper();

    /** Text and lists that are left out are empty. */
    static Draft parse(byte[] body) throws IOException {
        try {
            return Optional.ofNullable(MAPPER.readValue(body, Draft.class)).orElseThrow(() -> misfit(""));
        } catch (JsonMappingException e) {
            throw misfit(e.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(".")));
        } catch (JsonProcessingException e) {
            throw new BadRequestResponse("the body is not JSON");
        }
    }

    Request request(Supplier<LoadedTask> task) {
        if (title.length() > LONGEST_TITLE) {
            throw new BadRequestResponse("the title is longer than " + LONGEST_TITLE + " characters");
        }
        String name = Stream.of(title, scenario)
                .filter(given -> !given.isBlank())
                .findFirst()
                .orElse("untitled");
        RunOptions options = RunOptions.NONE
                .withStrategy(strategy.isEmpty() ? null : strategy(strategy))
                .withSeed(seed)
                .withTimeout(timeout == null ? null : duration("the time limit", timeout));
        if (improve != null) {
            long millis = duration("the time to improve", improve).toMillis();
            options = options.withImprovement(new ImprovementBudget(millis, null, null));
        }
        return new Request(task, name, residents, Limits.DEFAULT, Optional.empty(), options);
    }

    private static Strategy strategy(String name) {
        return Stream.of(Strategy.values())
                .filter(strategy -> strategy.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadRequestResponse("the strategy must be auto, refine or forward"));
    }

    private static Duration duration(String what, double seconds) {
        if (seconds * MILLIS_PER_SECOND < 1 || seconds > Integer.MAX_VALUE || Double.isNaN(seconds)) {
            throw new BadRequestResponse(what + " must be a positive number of seconds, such as 30 or 2.5");
        }
        return Duration.ofMillis(Math.round(seconds * MILLIS_PER_SECOND));
    }

    private static BadRequestResponse misfit(String field) {
        return new BadRequestResponse(
                field.isEmpty()
                        ? "the body must be a JSON object"
                        : "`" + field + "` is no field of a task, or has the wrong kind of value");
    }

    private static JsonMapper mapper() {
        JsonMapper mapper = JsonMapper.builder()
                .defaultSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL))
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .build();
        // The limit on uploads is the only one.
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build());
        return mapper;
    }
}
