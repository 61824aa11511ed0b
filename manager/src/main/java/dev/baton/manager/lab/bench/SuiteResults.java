package dev.baton.manager.lab.bench;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.text.Csv;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a planner did on a suite, with one outcome for each task that it ran. */
public record SuiteResults(String name, List<TaskRun> outcomes) {
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(\\d{1,30}([.,]\\d{0,30})?|\\.\\d{1,30})(e[-+]?\\d\\d?)?");

    public SuiteResults {
        outcomes = List.copyOf(outcomes);
    }

    /** Reads Baton's CSV or a peer's. Only the columns {@code task} and {@code status} are required. A
     * {@code makespan} or {@code metric} that is no number counts as missing, since files of version 1 may use those names
     * freely. */
    public static SuiteResults read(String name, SourceFile file) {
        Csv table = Csv.parse(file.name(), file.text());
        List<String> columns = table.columns().stream()
                .map(column -> plain(column).replaceAll("[ -]", "_"))
                .toList();
        if (!columns.containsAll(List.of("task", "status"))) {
            throw new InputException(file.name() + ": error: the first line must name the columns `task` and `status`");
        }
        List<TaskRun> outcomes = new ArrayList<>();
        Set<String> tasks = new HashSet<>();
        for (List<String> row : table.rows()) {
            TaskRun outcome = outcome(file, column -> columns.contains(column) ? row.get(columns.indexOf(column)) : "");
            if (outcome.task().isBlank() || outcome.status().isEmpty()) {
                throw new InputException(file.name() + ": error: a row lacks its task or its status: " + row);
            }
            if (!tasks.add(outcome.task())) {
                throw new InputException(file.name() + ": error: the task `" + outcome.task() + "` is listed twice");
            }
            outcomes.add(outcome);
        }
        return new SuiteResults(name, outcomes);
    }

    public SuiteResults where(Predicate<TaskRun> test) {
        return new SuiteResults(name, outcomes.stream().filter(test).toList());
    }

    /** Only the tasks that another planner ran too. */
    public SuiteResults within(SuiteResults other) {
        Set<String> tasks = other.byTask().keySet();
        return where(outcome -> tasks.contains(outcome.task()));
    }

    public List<String> domains() {
        return outcomes.stream().map(TaskRun::domain).distinct().sorted().toList();
    }

    /** The values of a measure on the tasks that were solved, from least to greatest. */
    public List<BigDecimal> whereSolved(BenchMeasure measure) {
        return outcomes.stream()
                .filter(TaskRun::isSolved)
                .flatMap(outcome -> outcome.get(measure).stream())
                .sorted()
                .toList();
    }

    Map<String, TaskRun> byTask() {
        return outcomes.stream().collect(Collectors.toMap(TaskRun::task, outcome -> outcome));
    }

    private static TaskRun outcome(SourceFile file, UnaryOperator<String> cells) {
        String task = cells.apply("task");
        Map<BenchMeasure, BigDecimal> measures = new EnumMap<>(BenchMeasure.class);
        for (BenchMeasure measure : BenchMeasure.values()) {
            String cell = cells.apply(measure.column()).strip();
            if (NUMBER.matcher(measure == BenchMeasure.METRIC ? cell.replaceFirst("^-", "") : cell)
                    .matches()) {
                measures.put(measure, new BigDecimal(cell.replace(',', '.')));
            } else if (!cell.isEmpty() && measure.isClassical()) {
                throw new InputException(file.name() + ": error: expected a number of 0 or more as the `"
                        + measure.column() + "` of `" + task + "`, but found `" + cell + "`");
            }
        }
        return new TaskRun(task, plain(cells.apply("status")), measures, cells.apply("reason"));
    }

    private static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }
}
