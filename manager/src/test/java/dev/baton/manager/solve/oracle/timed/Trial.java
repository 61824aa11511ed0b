package dev.baton.manager.solve.oracle.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.baton.agent.language.Role;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.PlanAssembly;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Score;
import dev.baton.manager.solve.oracle.timed.TimedModel.Taken;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.trace.Traces;
import dev.baton.schema.Definition;
import dev.baton.schema.Envelope;
import dev.baton.schema.Gap;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;

/** Has real agents solve one random task, and holds all that they report against the judge. */
final class Trial {
    private static final int ROUNDS = 300;

    /** Agents that have a plan go on to seek and weigh their preferences. */
    private static final int ROUNDS_WITH_PREFERENCES = 600;

    private static final int ROUNDS_TO_IMPROVE = 12;
    private static final int ROUNDS_TO_REFINE = 30;
    private static final int ORDERS = 8;
    private static final Offset<Double> CLOSE = Offset.offset(1e-6);

    /** How a trial can end without a fault. "No plan" is within the {@link Explorer}'s bounds. */
    enum End {
        SOLVED,
        UNSOLVABLE,
        GAVE_UP_ON_NO_PLAN,
        GAVE_UP_ON_A_PLAN,
        OUT_OF_ROUNDS_ON_NO_PLAN,
        OUT_OF_ROUNDS_ON_A_PLAN
    }

    private final TimedModel model;
    private final long seed;
    private final Path folder;
    private final Team team;
    private final Transcript run;

    Trial(TimedModel model, long seed, Path folder) {
        this.model = model;
        this.seed = seed;
        this.folder = folder;
        InlineTask task = new InlineTask(folder);
        for (int agent = 0; agent < model.agents(); agent++) {
            TimedPddl files = new TimedPddl(model, agent);
            task.agent(TimedPddl.name(agent), files.domain(), files.problem());
        }
        this.team = task.team().withSeed(seed);
        this.run = new Router(team.assignments(Strategy.AUTO), seed).run(rounds());
    }

    End judge() {
        Optional<Outcome> outcome = run.outcome();
        if (outcome.equals(Optional.of(Outcome.SOLVED))) {
            check(run);
            return End.SOLVED;
        }
        Optional<String> plan = new Explorer(model).findPlan();
        if (outcome.isEmpty()) {
            return plan.isPresent() ? End.OUT_OF_ROUNDS_ON_A_PLAN : End.OUT_OF_ROUNDS_ON_NO_PLAN;
        } else if (outcome.get() == Outcome.LIMIT) {
            return plan.isPresent() ? End.GAVE_UP_ON_A_PLAN : End.GAVE_UP_ON_NO_PLAN;
        }
        assertThat(outcome).as("%s", run.reports()).contains(Outcome.UNSOLVABLE);
        assertThat(plan).as("the plan of a task that is called unsolvable").isEmpty();
        return End.UNSOLVABLE;
    }

    void audit() {
        audit(team, run);
    }

    void checkOtherDelivery() {
        Transcript again = new Router(team.assignments(Strategy.AUTO), ~seed).run(rounds());
        assertThat(again.reports().stream().map(Report::getResult).toList())
                .as("the result under other delays")
                .isEqualTo(run.reports().stream().map(Report::getResult).toList());
    }

    /** Refine may refuse the task, give up or run out of rounds. An agent without peers could not be stopped. */
    void checkRefining() {
        if (model.agents() == 1) {
            return;
        }
        Transcript refined = new Router(team.assignments(Strategy.REFINE), seed).run(ROUNDS_TO_REFINE);
        if (refined.outcome().equals(Optional.of(Outcome.UNSOLVABLE))) {
            assertThat(run.outcome())
                    .as("the outcome where refine says unsolvable")
                    .isNotEqualTo(Optional.of(Outcome.SOLVED));
        } else if (refined.outcome()
                .filter(end -> end != Outcome.REFUSED && end != Outcome.LIMIT)
                .isPresent()) {
            check(refined);
        }
    }

    /** For a task that was solved. */
    void checkImproving() {
        Team improving =
                team.improving(new ImprovementBudget(null, run.reports().get(0).getRounds() + ROUNDS_TO_IMPROVE, null));
        Transcript better = improving.run(Strategy.AUTO);
        Simulation after = check(better);
        Simulation before = check(run);
        audit(improving, better);
        for (Score score : model.scores()) {
            assertThat((after.metric(score) - before.metric(score)) * (score.maximize() ? -1 : 1))
                    .as("what improving adds to the metric")
                    .isLessThan(CLOSE.value);
        }
    }

    /**
     * For a task that was solved. It passes over tasks with undefined numbers, and those with an effect at the end that
     * depends on the start, since VAL has a meaning of its own for both.
     */
    void checkWith(String val) throws IOException, InterruptedException {
        TimedPddl whole = new TimedPddl(model, TimedPddl.WHOLE);
        List<Taken> steps = steps(team.planFrom(run.reports()), new SplittableRandom(seed));
        if (steps.isEmpty()
                || steps.stream()
                        .flatMap(step -> step.deed().end().writes().stream())
                        .anyMatch(write -> !write.earlier().isEmpty())
                || whole.domain().contains("(/ ")
                || whole.problem().contains("(/ ")
                || model.cells().stream().anyMatch(cell -> Double.isNaN(cell.initial()))) {
            return;
        }
        Files.writeString(folder.resolve("domain"), "(define (domain d) " + whole.domain() + ")");
        Files.writeString(folder.resolve("problem"), "(define (problem p) (:domain d) " + whole.problem() + ")");
        Files.write(folder.resolve("plan"), steps.stream().map(Taken::toString).toList());
        Process process = new ProcessBuilder(val, "-t", "0.001", "domain", "problem", "plan")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String verdict = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        assertThat(verdict).as("VAL on %s", steps).contains("Plan valid");
    }

    private int rounds() {
        return model.demands(Kind.PREFERENCE).isEmpty() ? ROUNDS : ROUNDS_WITH_PREFERENCES;
    }

    private void audit(Team audited, Transcript transcript) {
        Path trace = Traces.record(folder.resolve("run.trace"), audited.assignments(Strategy.AUTO), transcript);
        assertThat(Traces.audit(trace, audited.task()).leaks()).as("leaks").isEmpty();
        // The names alone, without the audit's help.
        for (Envelope envelope : transcript.sent()) {
            int receivers = envelope.getReceiver() == null ? (1 << model.agents()) - 1 : 1 << envelope.getReceiver();
            for (Definition named : envelope.getDefinitions()) {
                String term = (named.getSymbol() + " " + String.join(" ", named.getArguments())).strip();
                assertThat(model.cells())
                        .as("the variables that may be told as %s", term)
                        .anyMatch(cell -> cell.term().equals(term) && (cell.members() & receivers) == receivers);
            }
        }
    }

    private Simulation check(Transcript solved) {
        assertThat(solved.outcome()).as("%s", solved.reports()).contains(Outcome.SOLVED);
        List<String> roster =
                team.task().agents().stream().map(AgentFiles::name).toList();
        List<PlanPart> parts = solved.reports().stream()
                .map(report -> (PlanPart) report.getResult())
                .toList();
        Verdict.Valid claimed = new JointPlan(roster, parts).asReviewed();
        PartialOrderPlan plan = new PlanAssembly(roster, parts).plan();
        SplittableRandom random = new SplittableRandom(seed);
        Simulation simulation = new Simulation(model, steps(plan, random));
        checkMeasures(claimed, simulation);
        if (model.isTemporal()) {
            checkSlack(plan, solved, simulation.makespan());
        } else {
            for (int order = 0; order < ORDERS; order++) {
                checkMeasures(claimed, new Simulation(model, steps(plan, random)));
            }
        }
        checkMeasures(team.verdictOn(plan), simulation);
        return simulation;
    }

    private void checkMeasures(Verdict.Valid claimed, Simulation simulation) {
        if (simulation.cost() != 0 && !team.task().world().stream().allMatch(Role::isClassical)) {
            assertThat(claimed.cost().doubleValue()).as("the cost").isCloseTo(simulation.cost(), CLOSE);
        }
        for (Score score : model.scores()) {
            claimed.quality()
                    .metric()
                    .ifPresent(metric -> assertThat(metric.doubleValue())
                            .as("the metric")
                            .isCloseTo(simulation.metric(score), CLOSE));
        }
    }

    /** Puts each step off by its slack, and those that wait for it by as much as their gaps do not take up. */
    private void checkSlack(PartialOrderPlan plan, Transcript solved, long makespan) {
        Map<Integer, Taken> byId = new HashMap<>();
        List<Gap> gaps = new ArrayList<>();
        for (Report report : solved.reports()) {
            PlanPart part = (PlanPart) report.getResult();
            gaps.addAll(part.getGaps());
            part.getSteps()
                    .forEach(step -> byId.put(
                            step.getId(),
                            new Taken(
                                    model.deed(step.getAction()),
                                    step.getTiming().getStart(),
                                    step.getTiming().getDuration())));
        }
        byId.forEach((id, taken) -> {
            long slack = plan.steps().stream()
                    .filter(step -> taken(step).equals(taken))
                    .mapToLong(step -> ticks(step.slot().orElseThrow().slack()))
                    .min()
                    .orElseThrow();
            Map<Integer, Long> delays = new HashMap<>(Map.of(id, slack));
            for (int pass = 0; pass < byId.size(); pass++) {
                gaps.forEach(gap -> delays.merge(
                        gap.getAfter(),
                        Math.max(0, delays.getOrDefault(gap.getBefore(), 0L) - gap.getLength()),
                        Math::max));
            }
            List<Taken> delayed = new ArrayList<>();
            byId.forEach((other, step) -> delayed.add(
                    new Taken(step.deed(), step.start() + delays.getOrDefault(other, 0L), step.duration())));
            assertThatCode(() -> assertThat(new Simulation(model, delayed).makespan())
                            .isEqualTo(makespan))
                    .as("slack: %s put off by %d in %s", taken, slack, byId.values())
                    .doesNotThrowAnyException();
        });
    }

    /** A plan without times is put in a random one of its orders. */
    private List<Taken> steps(PartialOrderPlan plan, SplittableRandom random) {
        if (model.isTemporal()) {
            return plan.steps().stream().map(this::taken).toList();
        }
        List<Step> left = new ArrayList<>(plan.steps());
        List<Taken> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Step> ready = left.stream()
                    .filter(step -> left.stream()
                            .noneMatch(other -> plan.orderings().contains(new Ordering(other.id(), step.id()))))
                    .toList();
            Step next = ready.get(random.nextInt(ready.size()));
            left.remove(next);
            ordered.add(new Taken(model.deed(next.action()), (ordered.size() + 1L) * TimedModel.UNIT, 0));
        }
        return ordered;
    }

    private Taken taken(Step step) {
        PartialOrderPlan.Slot slot = step.slot().orElseThrow();
        return new Taken(model.deed(step.action()), ticks(slot.start()), ticks(slot.duration()));
    }

    private static long ticks(BigDecimal time) {
        return time.movePointRight(3).longValueExact();
    }
}
