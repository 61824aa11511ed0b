package dev.baton.manager.lab.bench;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;

/** The geometric mean of one planner's measure divided by another's, over some tasks that both solve. */
public record Ratio(double mean, long tasks) {
    /** A task on which just one of the two has a zero, or either is negative, has no ratio and is left out. */
    public static Optional<Ratio> of(BenchMeasure measure, SuiteResults ours, SuiteResults theirs) {
        Map<String, TaskRun> others = theirs.where(TaskRun::isSolved).byTask();
        DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
        for (TaskRun outcome : ours.where(TaskRun::isSolved).outcomes()) {
            TaskRun peer = others.get(outcome.task());
            BigDecimal mine = outcome.measures().get(measure);
            BigDecimal other = peer == null ? null : peer.measures().get(measure);
            if (mine != null && other != null && mine.signum() >= 0 && mine.signum() == other.signum()) {
                logarithms.accept(logarithm(mine) - logarithm(other));
            }
        }
        return logarithms.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Ratio(Math.exp(logarithms.getAverage()), logarithms.getCount()));
    }

    private static double logarithm(BigDecimal value) {
        return value.signum() == 0 ? 0 : Math.log(value.doubleValue());
    }
}
