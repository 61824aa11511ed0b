package dev.baton.manager.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.PlanAssembly;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.Assignment;
import dev.baton.schema.Graph;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.util.List;
import java.util.Optional;

/** The agents of a task, to be run through a {@link Router} or a broker. */
public record Team(LoadedTask task, long seed, Savings savings, Optional<ImprovementBudget> improvement) {
    /** Far more than a tiny task needs. */
    private static final int ROUNDS = 2_000;

    public Team(LoadedTask task, long seed) {
        this(task, seed, new Savings(true, true), Optional.empty());
    }

    public Team withSavings(Savings other) {
        return new Team(task, seed, other, improvement);
    }

    public Team improving(ImprovementBudget budget) {
        return new Team(task, seed, savings, Optional.of(budget));
    }

    public Team withSeed(long other) {
        return new Team(task, other, savings, improvement);
    }

    public List<Assignment> assignments(Strategy strategy) {
        return assignments(task.agents(), Purpose.SOLVE, strategy);
    }

    /** The assignments of a task with resident agents, each as its host completes it. */
    public List<Assignment> amongResidents(Strategy strategy) {
        List<Assignment> roles = assignments(strategy);
        roles.forEach(role -> role.put("withResidents", true));
        return roles;
    }

    /** What the manager hears where all the agents are resident. */
    public List<Report> runAsResidents() {
        return new Router(amongResidents(Strategy.AUTO), seed)
                .run(ROUNDS).reports().stream()
                        .map(report -> (Report) Resident.redact(report))
                        .toList();
    }

    public Transcript run(Strategy strategy) {
        Transcript transcript = new Router(assignments(strategy), seed).run(ROUNDS);
        assertThat(transcript.outcome()).as("the outcome of %s", strategy).isPresent();
        return transcript;
    }

    /** The validated plan that the agents must find. */
    public PartialOrderPlan plan(Strategy strategy) {
        return planFrom(run(strategy).reports());
    }

    /** The same plan as "action argument ...", in time order. */
    public List<String> steps(Strategy strategy) {
        return plan(strategy).steps().stream()
                .map(step -> (step.action() + " " + String.join(" ", step.arguments())).strip())
                .toList();
    }

    /** Fails unless the reports make up a valid plan. */
    public PartialOrderPlan planFrom(List<Report> reports) {
        assertThat(reports).extracting(Report::getOutcome).containsOnly(Outcome.SOLVED);
        List<String> roster = task.agents().stream().map(AgentFiles::name).toList();
        List<PlanPart> parts =
                reports.stream().map(report -> (PlanPart) report.getResult()).toList();
        PartialOrderPlan plan = new PlanAssembly(roster, parts).plan();
        verdictOn(plan);
        return plan;
    }

    public Verdict.Valid verdictOn(PartialOrderPlan plan) {
        return JointPlan.validate(plan, task.world(), task.openWorld());
    }

    public Graph graphOf(int agent) {
        return graphs(task.agents()).get(agent);
    }

    public Graph graphAloneOf(int agent) {
        return graphs(List.of(task.agents().get(agent))).get(0);
    }

    private List<Graph> graphs(List<AgentFiles> agents) {
        return new Router(assignments(agents, Purpose.GRAPH, Strategy.AUTO), seed)
                .run(ROUNDS).reports().stream()
                        .map(report -> (Graph) report.getResult())
                        .toList();
    }

    private List<Assignment> assignments(List<AgentFiles> agents, Purpose purpose, Strategy strategy) {
        Request request = new Request(
                () -> task,
                "test",
                Limits.DEFAULT,
                RunOptions.NONE
                        .withStrategy(strategy)
                        .withSeed(seed)
                        .withSavings(savings)
                        .withImprovement(improvement.orElse(null)));
        return new Assignments(task, request)
                .to(agents.stream().map(AgentFiles::name).toList(), purpose)
                .getAssignments();
    }
}
