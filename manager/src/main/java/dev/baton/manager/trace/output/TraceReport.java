package dev.baton.manager.trace.output;

import dev.baton.broker.Tally;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceStats;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What {@code trace stats} prints.
 *
 * @param ending empty for a trace that is cut short
 */
public record TraceReport(TraceHeader header, TraceStats stats, Optional<String> ending) {
    /** A longer run's rounds are shown in ranges. */
    private static final int MOST_ROUNDS = 40;

    public String text() {
        Tally total = stats.total();
        String options = header.options().entrySet().stream()
                .map(option -> option.getKey() + " " + option.getValue().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        Table facts = new Table();
        facts.add("Task", header.task() + ", attempt " + (header.attempt() + 1));
        facts.add("Agents", String.join(", ", header.roster()));
        header.extractOf().ifPresent(agent -> facts.add("Extract", "only what " + agent + " sent and received"));
        facts.add("Options", options);
        facts.add("Recorded", header.started().truncatedTo(ChronoUnit.SECONDS) + " by Baton " + header.release());
        facts.add("Ending", ending.orElse("cut short") + ", after " + Words.seconds(stats.length()) + " s");
        facts.add(
                "Between agents",
                Words.count(total.messages(), "message") + ", "
                        + Words.count(total.deliveries(), "delivery", "deliveries") + ", "
                        + Words.count(total.bytes(), "byte"));
        facts.add("With the manager", Words.count(stats.withManager(), "message"));
        return facts.text("")
                + table("Type", stats.byType())
                + table("Sender", bySender())
                + table("Round", inRanges());
    }

    public String json() {
        return Json.object(json -> {
            json.put("task", header.task());
            json.put("agents", header.roster());
            json.put("extractOf", header.extractOf().orElse(null));
            json.put("options", header.options());
            json.put("release", header.release());
            json.put("started", header.started().toString());
            json.put("complete", ending.isPresent());
            json.put("ending", ending.orElse(null));
            json.put("seconds", new BigDecimal(Words.seconds(stats.length())));
            write(json, stats.total());
            json.put("managerMessages", stats.withManager());
            write(json, "byType", "type", stats.byType());
            write(json, "bySender", "sender", bySender());
            write(json, "byRound", "round", stats.byRound());
        });
    }

    private Map<String, Tally> bySender() {
        return relabelled(stats.bySender(), header::name);
    }

    private Map<String, Tally> inRanges() {
        long last = stats.byRound().isEmpty() ? 0 : stats.byRound().lastKey();
        long width = Math.max(1, (last + MOST_ROUNDS - 1) / MOST_ROUNDS);
        return relabelled(stats.byRound(), round -> {
            long first = (round - 1) / width * width + 1;
            return round <= 0 || width == 1 ? round.toString() : first + "-" + Math.min(last, first + width - 1);
        });
    }

    private static Map<String, Tally> relabelled(SortedMap<Integer, Tally> tallies, Function<Integer, String> label) {
        Map<String, Tally> merged = new LinkedHashMap<>();
        tallies.forEach((key, tally) -> merged.merge(label.apply(key), tally, Tally::plus));
        return merged;
    }

    private static String table(String heading, Map<String, Tally> tallies) {
        Table table = new Table();
        table.add(heading, "Messages", "Deliveries", "Bytes");
        tallies.forEach((key, tally) ->
                table.add(key, figure(tally.messages()), figure(tally.deliveries()), figure(tally.bytes())));
        return tallies.isEmpty() ? "" : "\n" + table.text("");
    }

    private static String figure(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static void write(Json json, String field, String key, Map<?, Tally> tallies) {
        json.putObjects(field, tallies.entrySet(), row -> write(json.put(key, row.getKey()), row.getValue()));
    }

    private static void write(Json json, Tally tally) {
        json.put("messages", tally.messages())
                .put("deliveries", tally.deliveries())
                .put("bytes", tally.bytes());
    }
}
