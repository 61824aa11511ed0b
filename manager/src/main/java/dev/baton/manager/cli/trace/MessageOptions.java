package dev.baton.manager.cli.trace;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.cli.common.TextOrJson;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.output.Narrator;
import dev.baton.manager.trace.output.TraceJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Which of a trace's messages are printed, and how. */
final class MessageOptions {
    record Rounds(int first, int last) {
        boolean has(int round) {
            return first <= round && round <= last;
        }
    }

    static final class RoundsConverter implements ITypeConverter<Rounds> {
        private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(-|\\.\\.)(\\d{1,9})?)?");

        @Override
        public Rounds convert(String text) {
            Matcher range = RANGE.matcher(text);
            if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                int open = range.group(2) == null ? first : Integer.MAX_VALUE;
                int last = range.group(3) == null ? open : Integer.parseInt(range.group(3));
                if (first <= last) {
                    return new Rounds(first, last);
                }
            }
            throw new TypeConversionException("expected a round such as 4, 2-7 or 10-, but found `" + text + "`");
        }
    }

    @Option(
            names = "--round",
            paramLabel = "N",
            split = ",",
            converter = RoundsConverter.class,
            description = "Only these rounds: 4, 2-7 or 10-. All before search is round 0.")
    List<Rounds> rounds = new ArrayList<>();

    @Option(names = "--type", paramLabel = "NAME", split = ",", description = "Only these types, such as Proposal.")
    List<String> types = new ArrayList<>();

    @Option(names = "--from", paramLabel = "AGENT", description = "Only what this agent sent.")
    @Nullable
    String from;

    @Option(names = "--facts", description = "Lists the facts and sharing rules under each message.")
    boolean facts;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), or json: one object a line.")
    TextOrJson format = TextOrJson.TEXT;

    /** Whether any of the options leaves messages out. */
    boolean selects() {
        return !rounds.isEmpty() || !types.isEmpty() || from != null;
    }

    /**
     * Gives the lines of each message that is wanted. It must be given all the trace's messages, in order.
     *
     * @param agent if not null, only what it sent or received is wanted
     */
    Function<TraceMessage, Optional<String>> printer(TraceReader trace, @Nullable String agent) {
        Predicate<TraceMessage> wanted = filter(trace, agent);
        if (format == TextOrJson.JSON) {
            TraceJson json = new TraceJson();
            return message -> Optional.of(message).filter(wanted).map(json::line);
        }
        Narrator narrator = new Narrator();
        return message -> Optional.of(narrator.hear(message))
                .filter(telling -> wanted.test(message))
                .map(this::text);
    }

    private String text(Narrator.Telling telling) {
        StringBuilder text = new StringBuilder("round " + telling.message().round() + ": " + telling.sentence() + "\n");
        if (facts) {
            telling.details().forEach(line -> text.append("    ").append(line).append('\n'));
        }
        return text.toString();
    }

    private Predicate<TraceMessage> filter(TraceReader trace, @Nullable String agent) {
        List<String> spelt = types.stream().map(type -> known(type, trace)).toList();
        Predicate<TraceMessage> wanted = message -> (spelt.isEmpty() || spelt.contains(message.type()))
                && (rounds.isEmpty() || rounds.stream().anyMatch(range -> range.has(message.round())));
        if (agent != null) {
            int place = place(agent, trace.header());
            wanted = wanted.and(message -> message.involves(place));
        }
        if (from != null) {
            int place = place(from, trace.header());
            wanted = wanted.and(message -> message.sender() == place);
        }
        return wanted;
    }

    private static int place(String name, TraceHeader header) {
        return name.equals(TraceMessage.MANAGER_NAME) ? TraceMessage.MANAGER : header.placeOf(header.agent(name));
    }

    private static String known(String type, TraceReader trace) {
        return trace.types().stream()
                .filter(type::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("error: there is no type of message `" + type
                        + "`; the types are " + String.join(", ", trace.types())));
    }
}
