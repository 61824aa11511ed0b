package dev.baton.manager.plan;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.Role;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.plan.validation.PlanValidator;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.plan.validation.WrittenPlan;
import dev.baton.manager.task.AgentFiles;
import dev.baton.schema.Assignment;
import dev.baton.schema.MetricShare;
import dev.baton.schema.PlanPart;
import dev.baton.schema.PrivateGoalResult;
import dev.baton.schema.Report;
import dev.baton.schema.Submission;
import dev.baton.schema.World;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The agents' parts of a plan, put together and judged. */
public final class JointPlan {
    private static final int SIGNIFICANT_DIGITS = 14;

    private final List<String> roster;
    private final List<PlanPart> parts;
    private final PlanAssembly assembly;
    private final PartialOrderPlan plan;

    /** @param parts in roster order */
    public JointPlan(List<String> roster, List<PlanPart> parts) {
        this.roster = roster;
        this.parts = parts;
        assembly = new PlanAssembly(roster, parts);
        plan = assembly.plan();
    }

    /** The plan of agents that all report a solution. */
    public static JointPlan of(List<String> roster, List<Report> reports) {
        return new JointPlan(
                roster,
                reports.stream().map(report -> (PlanPart) report.getResult()).toList());
    }

    /** The verdict by the files that a manager was handed, or the agents' own where a resident keeps its files. */
    public Verdict.Valid validate(Submission task) {
        List<Assignment> roles = task.getAssignments();
        if (roles.stream().anyMatch(Resident::isNeededFor)) {
            return asReviewed();
        }
        return validate(roles.stream().map(role -> AgentFiles.of(role).role()).toList(), task.getWorld() == World.OPEN);
    }

    /** The verdict of the validator, where the whole task is at hand. */
    public Verdict.Valid validate(List<Role> world, boolean openWorld) {
        return validate(plan, world, openWorld);
    }

    public static Verdict.Valid validate(PartialOrderPlan plan, List<Role> world, boolean openWorld) {
        Verdict verdict = new PlanValidator(world, openWorld).validate(WrittenPlan.of(plan));
        if (verdict instanceof Verdict.Invalid invalid) {
            throw Stop.internalFault("the agents' plan is invalid: " + invalid.reason());
        } else if (verdict instanceof Verdict.Undecided undecided) {
            throw new Stop(Ending.Kind.LIMIT, "the agents' plan could not be validated: " + undecided.reason());
        }
        return (Verdict.Valid) verdict;
    }

    /** The agents' own verdict, where no one has the whole task. None reports a part before it has reviewed the plan. */
    public Verdict.Valid asReviewed() {
        List<Verdict.PrivateGoal> goals = new ArrayList<>();
        for (int agent = 0; agent < parts.size(); agent++) {
            for (PrivateGoalResult goal : parts.get(agent).getPrivateGoals()) {
                goals.add(new Verdict.PrivateGoal(roster.get(agent), goal.getGoal(), goal.getMet()));
            }
        }
        List<Integer> times =
                plan.steps().stream().map(PartialOrderPlan.Step::time).toList();
        return new Verdict.Valid(
                plan.steps().size(), plan.timeSteps(), times, reportedCost(), goals, List.of(), reportedQuality());
    }

    /** The shares add up to a sum that is minimized. */
    private Quality reportedQuality() {
        List<MetricShare> shares =
                parts.stream().map(PlanPart::getMetric).filter(Objects::nonNull).toList();
        List<Boolean> directions = shares.stream()
                .map(MetricShare::getMaximize)
                .filter(Objects::nonNull)
                .toList();
        boolean maximized = !directions.isEmpty() && !directions.contains(false);
        Optional<BigDecimal> metric = shares.stream()
                .map(MetricShare::getValue)
                .reduce(Double::sum)
                .filter(sum -> !directions.isEmpty() && Double.isFinite(sum))
                .map(sum -> decimal(maximized ? -sum : sum));
        return new Quality(
                plan.makespan(),
                metric,
                maximized,
                shares.stream().flatMap(share -> share.getViolated().stream()).toList());
    }

    /** An agent knows only of its own preferences. */
    private Quality seenBy(String viewer, Quality quality) {
        MetricShare share = parts.get(roster.indexOf(viewer)).getMetric();
        return new Quality(
                quality.makespan(),
                quality.metric(),
                quality.maximized(),
                share == null ? List.of() : List.copyOf(share.getViolated()));
    }

    /** The rounding removes what binary fractions add to a sum of decimals. */
    private static BigDecimal decimal(double sum) {
        return new BigDecimal(sum, new MathContext(SIGNIFICANT_DIGITS));
    }

    private BigDecimal reportedCost() {
        return parts.stream()
                .map(PlanPart::getCost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .map(JointPlan::decimal)
                .orElse(BigDecimal.valueOf(plan.steps().size()));
    }

    public Result.Solved result(Verdict.Valid verdict, Optional<String> viewer, Effort effort) {
        return new Result.Solved(
                parts.get(0).getStrategy(),
                roster,
                plan,
                verdict.ipcTimes(),
                viewer.map(roster::indexOf).map(assembly::view),
                verdict.cost(),
                viewer.map(agent -> seenBy(agent, verdict.quality())).orElse(verdict.quality()),
                verdict.privateGoals().stream()
                        .filter(goal -> viewer.map(goal.agent()::equals).orElse(true))
                        .toList(),
                effort);
    }
}
