package dev.baton.manager.lab.bench;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/**
 * How one task went.
 *
 * @param status one of the words below, or any other from a peer's file
 * @param reason why it was not solved, or empty
 */
public record TaskRun(String task, String status, Map<BenchMeasure, BigDecimal> measures, String reason) {
    static final String SOLVED = "solved";
    static final String UNSOLVABLE = "unsolvable";
    static final String LIMIT = "limit";
    static final String REFUSED = "refused";
    static final String INVALID = "invalid";
    static final String CRASHED = "crashed";
    static final String HUNG = "hung";

    public TaskRun {
        measures = Map.copyOf(measures);
    }

    public boolean isSolved() {
        return status.equals(SOLVED);
    }

    /** Whether the planner did something that it never should. */
    public boolean isFault() {
        return status.equals(INVALID) || status.equals(CRASHED) || status.equals(HUNG);
    }

    /** What stands before the last slash of the task's name. */
    public String domain() {
        int slash = task.lastIndexOf('/');
        return slash < 0 ? task : task.substring(0, slash);
    }

    public Optional<BigDecimal> get(BenchMeasure measure) {
        return Optional.ofNullable(measures.get(measure));
    }
}
