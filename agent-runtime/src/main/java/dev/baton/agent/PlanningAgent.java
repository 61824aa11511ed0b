package dev.baton.agent;

import dev.baton.agent.forward.ForwardStrategy;
import dev.baton.agent.graph.Achievers;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.GoalExchange;
import dev.baton.agent.graph.GraphWords;
import dev.baton.agent.graph.GroundingExchange;
import dev.baton.agent.graph.LevelExchange;
import dev.baton.agent.graph.LinkExchange;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.language.Limits;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.RoleReader;
import dev.baton.agent.language.SourceFile;
import dev.baton.agent.protocol.Extension;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.RefineStrategy;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.PrivateNames;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.SharedPatterns;
import dev.baton.agent.task.Sharing;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Visibility;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;

/** Plays one role of a task: link, ground, settle the goals, build the dis-RPG, and search. */
public final class PlanningAgent {
    /** {@code auto} does not try {@code refine} on a task that looks longer than this. */
    private static final int LONGEST_TO_REFINE = 16 * Weights.STEP;

    private final Assignment assignment;
    private final Progress progress;
    private final Cancellation cancellation;
    private final Extension extension;
    private final Limits limits;
    private final Role role;
    private final Visibility visibility;

    /** Reads the role's files, and throws the language's {@code InputException} if they are faulty. */
    public PlanningAgent(Assignment assignment, Progress progress, Cancellation cancellation, Extension extension) {
        this.assignment = assignment;
        this.progress = progress;
        this.cancellation = cancellation;
        this.extension = extension;
        InputLimits given = assignment.getLimits();
        this.limits = new Limits(
                Long.MAX_VALUE,
                given.getNesting(),
                Integer.MAX_VALUE,
                given.getGroundActions(),
                given.getFormulaSize());
        String name = assignment.getRoster().get(assignment.getAgent());
        this.role = RoleReader.read(name, source(assignment.getDomain()), source(assignment.getProblem()), limits);
        Roster roster = new Roster(assignment.getRoster(), assignment.getAgent());
        Sharing sharing = assignment.getOpenWorld() ? new SharedPatterns(role, roster) : new PrivateNames(role, roster);
        this.visibility = new Visibility(roster, new Vocabulary(), sharing);
    }

    /** What the privacy gate goes by. */
    public Visibility visibility() {
        return visibility;
    }

    public Turn begin() {
        return visibility.sharing() instanceof SharedPatterns patterns
                ? new LinkExchange(patterns, visibility.roster(), this::ground).begin()
                : ground();
    }

    private Turn ground() {
        Grounder grounder = new Grounder(role, assignment.getOpenWorld(), visibility, limits, cancellation);
        Notation notation = new Notation(role, visibility.vocabulary());
        return new GroundingExchange(grounder, visibility, notation, assignment.getRoster(), this::buildGraph).begin();
    }

    private Turn buildGraph(Task ground, Achievers achievers) {
        return new GoalExchange(ground, agreed -> {
                    Turn turn = new LevelExchange(agreed.task(), agreed.weights(), achievers, this::search).expand();
                    return agreed.veiled() ? turn.doubtingProof(veiledGoal(agreed.task())) : turn;
                })
                .begin();
    }

    private Turn search(DisRpg graph, LevelExchange.Outlook outlook) {
        if (assignment.getPurpose() == Purpose.GRAPH) {
            return Turn.solved(GraphWords.of(graph));
        }
        return outlook.goalsReached() ? plan(graph, outlook.estimate()) : Turn.unsolvable(unreachableGoal(graph));
    }

    private Turn plan(DisRpg graph, int estimate) {
        ForwardStrategy forward = new ForwardStrategy(graph, progress);
        Turn first = firstPlan(graph, estimate, forward);
        if (assignment.getImprovement() == null) {
            return first;
        }
        return first.andThen(done ->
                done.result() instanceof PlanPart part ? forward.improve(part, extension, assignment.getSeed()) : done);
    }

    private Turn firstPlan(DisRpg graph, int estimate, ForwardStrategy forward) {
        RefineStrategy refine =
                new RefineStrategy(graph, assignment.getSeed(), assignment.getSavings(), progress, cancellation);
        return switch (assignment.getStrategy()) {
            case REFINE -> refine.begin();
            case FORWARD -> forward.begin();
            case AUTO ->
                estimate > LONGEST_TO_REFINE ? forward.begin() : refine.tryBriefly(forward::begin, forward::tryToBeat);
        };
    }

    /** Empty if the goal that is out of reach is a peer's. */
    private String unreachableGoal(DisRpg graph) {
        return graph.task().goals().stream()
                .filter(goal -> !graph.reaches(goal))
                .findFirst()
                .map(Goal::text)
                .map(goal ->
                        "the goal %s is not in %s's dis-RPG: no actions lead to it from what the agents know and share"
                                .formatted(goal, role.agent()))
                .orElse("");
    }

    /** Empty if the goal is a peer's. */
    private String veiledGoal(Task task) {
        return task.goals().stream()
                .filter(Goal::veiled)
                .findFirst()
                .map(goal -> "the agents found no plan, but " + role.agent()
                        + " is not told all the values on which its goal " + goal.text()
                        + " depends; share them in :shared-data")
                .orElse("");
    }

    private static SourceFile source(RoleFile file) {
        return new SourceFile(file.getName(), file.getText());
    }
}
