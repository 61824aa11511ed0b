package dev.baton.manager.lab.bench;

import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables of {@code baton bench}.
 *
 * @param peers each only on tasks that {@code ours} has too
 */
public record BenchReport(SuiteResults ours, List<SuiteResults> peers) {
    /** Beyond this a peer's time is mostly search, and not start-up. */
    private static final BigDecimal SLOW_SECONDS = BigDecimal.valueOf(5);

    private static final int BAR_WIDTH = 24;
    private static final String NONE = "-";

    public String text() {
        return tables().map(table -> table.text("")).collect(Collectors.joining("\n"));
    }

    public String markdown() {
        return tables().map(Table::markdown).collect(Collectors.joining("\n"));
    }

    /** Short enough for any terminal, on which a longer line would wrap and not be replaced. */
    public static String bar(int done, int tasks, Duration onThisTask) {
        int filled = BAR_WIDTH * done / tasks;
        return "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + " of " + tasks
                + " done; the next has run for " + onThisTask.toSeconds() + " s";
    }

    public static String line(TaskRun outcome) {
        String detail = outcome.isSolved()
                ? Stream.of(
                                BenchMeasure.ACTIONS,
                                BenchMeasure.TIME_STEPS,
                                BenchMeasure.COST,
                                BenchMeasure.MAKESPAN,
                                BenchMeasure.METRIC)
                        .flatMap(measure ->
                                outcome.get(measure).stream().map(value -> measure.label() + " " + Words.number(value)))
                        .collect(Collectors.joining(", "))
                : outcome.reason();
        BigDecimal seconds = outcome.get(BenchMeasure.SECONDS).orElse(BigDecimal.ZERO);
        return Printable.line(
                String.format(Locale.ROOT, "%-10s %6.2f s  %s: %s", outcome.status(), seconds, outcome.task(), detail));
    }

    private Stream<Table> tables() {
        return peers.isEmpty() ? Stream.of(coverage(), medians()) : Stream.of(coverage(), medians(), ratios());
    }

    /** A suite of classical tasks gets no columns that would stay empty. */
    private List<BenchMeasure> measures() {
        return Stream.of(BenchMeasure.values())
                .filter(measure ->
                        measure.isClassical() || !ours.whereSolved(measure).isEmpty())
                .toList();
    }

    private Table coverage() {
        List<SuiteResults> planners =
                Stream.concat(Stream.of(ours), peers.stream()).toList();
        return byDomain(
                "Tasks solved", Stream.concat(Stream.of("of"), planners.stream().map(SuiteResults::name)), inDomain -> {
                    int tasks = ours.where(inDomain).outcomes().size();
                    return Stream.concat(
                            Stream.of(Integer.toString(tasks)),
                            planners.stream().map(planner -> solved(planner.where(inDomain), tasks)));
                });
    }

    private Table medians() {
        return byDomain(
                "Median where solved",
                measures().stream().map(BenchMeasure::label),
                inDomain -> measures().stream()
                        .map(measure -> median(ours.where(inDomain).whereSolved(measure))));
    }

    private Table byDomain(String title, Stream<String> heads, Function<Predicate<TaskRun>, Stream<String>> cells) {
        Table table = new Table();
        table.add(row(title, heads));
        for (String domain : ours.domains()) {
            table.add(row(domain, cells.apply(outcome -> outcome.domain().equals(domain))));
        }
        table.add(row("all", cells.apply(outcome -> true)));
        return table;
    }

    private Table ratios() {
        Table table = new Table();
        table.add(
                row("Geometric mean where both solve", peers.stream().map(peer -> ours.name() + " / " + peer.name())));
        for (BenchMeasure measure : measures()) {
            table.add(row(measure.label(), peers.stream().map(peer -> ratio(measure, peer))));
            if (measure == BenchMeasure.SECONDS) {
                table.add(row(
                        "seconds, where the other needs over " + SLOW_SECONDS,
                        peers.stream().map(peer -> ratio(measure, peer.where(BenchReport::isSlow)))));
            }
        }
        return table;
    }

    private String ratio(BenchMeasure measure, SuiteResults peer) {
        return Ratio.of(measure, ours, peer)
                .map(ratio ->
                        String.format(Locale.ROOT, "%.2f on %s", ratio.mean(), Words.count(ratio.tasks(), "task")))
                .orElse(NONE);
    }

    private static boolean isSlow(TaskRun outcome) {
        return outcome.get(BenchMeasure.SECONDS)
                .filter(seconds -> seconds.compareTo(SLOW_SECONDS) > 0)
                .isPresent();
    }

    /** A peer may not have run all the tasks. */
    private static String solved(SuiteResults planner, int tasks) {
        int ran = planner.outcomes().size();
        int solved = planner.where(TaskRun::isSolved).outcomes().size();
        return ran == 0 ? NONE : solved + (ran == tasks ? "" : " of " + ran);
    }

    private static String median(List<BigDecimal> sorted) {
        if (sorted.isEmpty()) {
            return NONE;
        }
        BigDecimal middles = sorted.get((sorted.size() - 1) / 2).add(sorted.get(sorted.size() / 2));
        return Words.number(middles.divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP));
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
