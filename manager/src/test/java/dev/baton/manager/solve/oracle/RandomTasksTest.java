package dev.baton.manager.solve.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.solve.oracle.Model.Action;
import dev.baton.manager.solve.oracle.Model.Claim;
import dev.baton.manager.trace.Traces;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds every strategy against exhaustive search, and some runs against the audit.
 * {@code -Dbaton.seeds=N} makes a longer run, in which refine needs more
 * than {@link #ROUNDS} for a few tasks in a thousand.
 */
class RandomTasksTest {
    private static final int SEEDS = Integer.getInteger("baton.seeds", 60);
    private static final int AUDIT_EVERY = Integer.getInteger("baton.auditEvery", 6);
    private static final int ROUNDS = 3_000;
    private static final int ROUNDS_TO_IMPROVE = 30;

    /** Where there is no plan, or its cut-offs may lose the only one, refine may never end. */
    private static final int ROUNDS_TO_REFINE_IN_VAIN = 40;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void agentsFindAValidPlanWheneverThereIsOne(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = Generator.task(family, seed);
            for (Strategy strategy : Strategy.values()) {
                try {
                    check(family, model, strategy, seed);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(
                            "%s, seed %d, %s:%n%s".formatted(family, seed, strategy, new Pddl(model)), e);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void improvingKeepsAPlanValidAndLosesNoPrivateGoal(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = Generator.task(family, seed);
            try {
                checkImproving(model, seed % 2 == 0 ? Strategy.FORWARD : Strategy.AUTO, seed);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("%s, seed %d:%n%s".formatted(family, seed, new Pddl(model)), e);
            }
        }
    }

    /** An idle durative action takes hidden values, retractions and private goals through scheduling and the replay. */
    @ParameterizedTest
    @EnumSource
    void aTemporalTaskOfTheSameActionsEndsAlike(Family family) {
        String idle = "(:durative-action idle :parameters () :duration (= ?duration 1) :condition (and) :effect (and))";
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Model model = Generator.task(family, seed);
            Pddl pddl = new Pddl(model);
            InlineTask task = new InlineTask(folder);
            IntStream.range(0, model.agents())
                    .forEach(agent -> task.agent(Pddl.name(agent), pddl.domain(agent) + idle, pddl.problem(agent)));
            try {
                Team team = task.team();
                Transcript run = team.run(Strategy.FORWARD);
                auditSome(team, Strategy.FORWARD, run);
                assertThat(run.outcome())
                        .isEqualTo(team(model, Strategy.FORWARD)
                                .run(Strategy.FORWARD)
                                .outcome());
                if (run.outcome().orElseThrow() == Outcome.SOLVED) {
                    team.planFrom(run.reports());
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("%s, seed %d:%n%s".formatted(family, seed, pddl), e);
            }
        }
    }

    /** These have an endless branch of plans that all look cheap. */
    @ParameterizedTest
    @CsvSource({"CLOSED, 1041", "CLOSED, 1782"})
    void refineGetsOutOfAnEndlessBranch(Family family, int seed) {
        check(family, Generator.task(family, seed), Strategy.REFINE, seed);
    }

    @ParameterizedTest
    @EnumSource
    void thereAreTasksWithAndWithoutAPlan(Family family) {
        long solvable = IntStream.range(0, SEEDS)
                .filter(seed -> new Oracle(Generator.task(family, seed)).hasPlan())
                .count();

        assertThat(solvable).isBetween(SEEDS / 10L, SEEDS * 9L / 10);
    }

    void check(Family family, Model model, Strategy strategy, int seed) {
        Team team = team(model, strategy).withSeed(seed);
        boolean hasPlan = new Oracle(model).hasPlan();
        boolean mayNotEnd = strategy == Strategy.REFINE && (!hasPlan || mayGiveUp(family, model, strategy, hasPlan));

        Transcript run =
                new Router(team.assignments(strategy), seed).run(mayNotEnd ? ROUNDS_TO_REFINE_IN_VAIN : ROUNDS);

        auditSome(team, strategy, run);
        Optional<Outcome> outcome = run.outcome();
        if (outcome.isEmpty()) {
            assertThat(mayNotEnd).as("may run out of rounds").isTrue();
        } else if (outcome.get() == Outcome.SOLVED) {
            checkPlan(model, team.planFrom(run.reports()), run.reports());
            // An agent that is not told a value may still infer more than the oracle credits it with.
            assertThat(hasPlan || family.partial)
                    .as("the oracle has a plan too")
                    .isTrue();
        } else if (outcome.get() == Outcome.LIMIT) {
            assertThat(mayGiveUp(family, model, strategy, hasPlan))
                    .as("may give up")
                    .isTrue();
        } else {
            assertThat(outcome).as("%s", run.reports()).contains(Outcome.UNSOLVABLE);
            assertThat(hasPlan)
                    .as("a task that is called unsolvable has a plan")
                    .isFalse();
        }
    }

    private void checkImproving(Model model, Strategy strategy, int seed) {
        Team team = team(model, strategy).withSeed(seed);
        Transcript first = team.run(strategy);
        if (!first.outcome().equals(Optional.of(Outcome.SOLVED))) {
            return;
        }
        int lastRound = first.reports().get(0).getRounds() + ROUNDS_TO_IMPROVE;
        Team improving = team.improving(new ImprovementBudget(null, lastRound, null));

        Transcript run = improving.run(strategy);

        auditSome(improving, strategy, run);
        checkPlan(model, team.planFrom(run.reports()), run.reports());
        assertThat(privateGoalsMet(run)).isGreaterThanOrEqualTo(privateGoalsMet(first));
    }

    private void auditSome(Team team, Strategy strategy, Transcript run) {
        if (team.seed() % AUDIT_EVERY == 0) {
            Path trace = Traces.record(folder.resolve("run.trace"), team.assignments(strategy), run);
            assertThat(Traces.audit(trace, team.task()).leaks()).isEmpty();
        }
    }

    private static long privateGoalsMet(Transcript run) {
        return run.reports().stream()
                .flatMap(report -> ((PlanPart) report.getResult()).getPrivateGoals().stream())
                .filter(PrivateGoalResult::getMet)
                .count();
    }

    /** The cut-offs that each strategy names when it gives up. */
    private static boolean mayGiveUp(Family family, Model model, Strategy strategy, boolean hasPlan) {
        if (family.partial
                && !hasPlan
                && model.goals().stream()
                        .anyMatch(goal -> goal.clause().literals().size() > 1)) {
            return true;
        }
        boolean conditional =
                model.effects().anyMatch(effect -> !effect.condition().isEmpty());
        boolean retracts = model.effects().anyMatch(effect -> effect.change().isRetraction());
        if (strategy == Strategy.REFINE) {
            return retracts || (family.partial && (conditional || !hasPlan));
        }
        // Forward does not trust a condition on a veiled variable without a value, even if the veil is its own.
        boolean excludes = model.init().stream()
                .anyMatch(fact -> fact.clause().literals().get(0).isRetraction());
        return family.partial && (retracts || (conditional && (!hasPlan || excludes)));
    }

    private static void checkPlan(Model model, PartialOrderPlan plan, List<Report> reports) {
        List<Action> steps =
                plan.steps().stream().map(step -> model.action(step.action())).toList();
        List<State> ends = new Oracle(model)
                .endsOfEveryOrder(steps, (one, other) -> plan.orderings().contains(new Ordering(one + 1, other + 1)));

        assertThat(ends).isNotEmpty();
        for (Claim goal : model.goals()) {
            assertThat(ends).as("%s meets the goal", plan).allMatch(end -> end.holds(goal.clause()));
        }
        for (Claim wish : model.privateGoals()) {
            PlanPart part = (PlanPart) reports.get(wish.agent()).getResult();
            if (part.getPrivateGoals().get(0).getMet()) {
                assertThat(ends).as("%s meets the private goal", plan).allMatch(end -> end.holds(wish.clause()));
            }
        }
    }

    /** Refine gets an idle second agent where it would be alone, so that the router can stop it. Auto covers it alone. */
    private Team team(Model model, Strategy strategy) {
        Pddl pddl = new Pddl(model);
        InlineTask task = new InlineTask(folder);
        int agents = Math.max(model.agents(), strategy == Strategy.REFINE ? 2 : 1);
        for (int agent = 0; agent < agents; agent++) {
            task.agent(Pddl.name(agent), pddl.domain(agent), pddl.problem(agent));
        }
        return task.team();
    }
}
