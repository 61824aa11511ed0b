package dev.baton.manager.lab.experiment;

import dev.baton.broker.Tally;
import dev.baton.manager.drawing.chart.Axis;
import dev.baton.manager.plan.Result;
import java.util.Locale;
import java.util.Optional;

/** What is read off a run that found a plan. */
enum PlanMeasure {
    ACTIONS,
    TIME_STEPS,
    PARALLELISM,
    ROUNDS,
    MESSAGES,
    DELIVERIES,
    BYTES,
    SECONDS;

    /** NaN where there is no plan: the effort of a run that was cut short compares with nothing. */
    double of(Result result) {
        if (!(result instanceof Result.Solved solved)) {
            return Double.NaN;
        }
        Optional<Tally> traffic = solved.effort().traffic();
        return switch (this) {
            case ACTIONS -> solved.plan().steps().size();
            case TIME_STEPS -> solved.plan().timeSteps();
            case PARALLELISM -> solved.plan().parallelism();
            case ROUNDS -> solved.effort().rounds();
            case MESSAGES -> traffic.map(tally -> (double) tally.messages()).orElse(Double.NaN);
            case DELIVERIES -> traffic.map(tally -> (double) tally.deliveries()).orElse(Double.NaN);
            case BYTES -> traffic.map(tally -> (double) tally.bytes()).orElse(Double.NaN);
            case SECONDS -> solved.effort().elapsed().toMillis() / 1000.0;
        };
    }

    /** For people. */
    String text(Result result) {
        return format(result, this == SECONDS ? "%.2f" : "%,.0f", "-");
    }

    /** For CSV. */
    String cell(Result result) {
        return format(result, this == SECONDS ? "%.3f" : "%.0f", "");
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return column().replace('_', ' ');
    }

    Axis axis() {
        return this == SECONDS ? Axis.linear(label()) : Axis.count(label());
    }

    private String format(Result result, String pattern, String missing) {
        double value = of(result);
        return Double.isNaN(value) ? missing : String.format(Locale.ROOT, pattern, value);
    }
}
