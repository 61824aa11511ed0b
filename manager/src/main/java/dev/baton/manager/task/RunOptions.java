package dev.baton.manager.task;

import static java.util.Optional.empty;
import static java.util.Optional.ofNullable;

import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a task is to be run, whether a scenario, the command line, the console or the Java API says so. An option is empty
 * where it was not chosen, and a {@code with} method takes null for that.
 *
 * @param utility a plug-in's name, as is {@code votingRule}; only the agents look them up, each on its own class path
 * @param savings chosen only to measure what each gains
 */
public record RunOptions(
        Optional<Strategy> strategy,
        Optional<Long> seed,
        Optional<Duration> timeout,
        Optional<ImprovementBudget> improvement,
        Optional<String> utility,
        Optional<String> votingRule,
        Optional<Savings> savings) {
    public static final RunOptions NONE = new RunOptions(empty(), empty(), empty(), empty(), empty(), empty(), empty());

    /** These options, with the defaults for those that were not chosen. */
    public RunOptions or(RunOptions defaults) {
        return new RunOptions(
                strategy.or(defaults::strategy),
                seed.or(defaults::seed),
                timeout.or(defaults::timeout),
                improvement.or(defaults::improvement),
                utility.or(defaults::utility),
                votingRule.or(defaults::votingRule),
                savings.or(defaults::savings));
    }

    public RunOptions withStrategy(@Nullable Strategy chosen) {
        return new RunOptions(ofNullable(chosen), seed, timeout, improvement, utility, votingRule, savings);
    }

    public RunOptions withSeed(@Nullable Long chosen) {
        return new RunOptions(strategy, ofNullable(chosen), timeout, improvement, utility, votingRule, savings);
    }

    public RunOptions withTimeout(@Nullable Duration chosen) {
        return new RunOptions(strategy, seed, ofNullable(chosen), improvement, utility, votingRule, savings);
    }

    public RunOptions withImprovement(@Nullable ImprovementBudget chosen) {
        return new RunOptions(strategy, seed, timeout, ofNullable(chosen), utility, votingRule, savings);
    }

    public RunOptions withUtility(@Nullable String chosen) {
        return new RunOptions(strategy, seed, timeout, improvement, ofNullable(chosen), votingRule, savings);
    }

    public RunOptions withVotingRule(@Nullable String chosen) {
        return new RunOptions(strategy, seed, timeout, improvement, utility, ofNullable(chosen), savings);
    }

    public RunOptions withSavings(@Nullable Savings chosen) {
        return new RunOptions(strategy, seed, timeout, improvement, utility, votingRule, ofNullable(chosen));
    }
}
