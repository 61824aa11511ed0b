package dev.baton.agent;

import dev.baton.agent.diagnosis.UnreachedGoals;
import dev.baton.agent.diagnosis.View;
import dev.baton.agent.forward.ForwardStrategy;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.GraphWords;
import dev.baton.agent.graph.Groundwork;
import dev.baton.agent.graph.LevelExchange;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.protocol.Extension;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.Preferences;
import dev.baton.agent.refine.RefineStrategy;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Visibility;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import java.util.List;
import java.util.Optional;

/** Plays one role of a task: the {@link Groundwork} that ends in the dis-RPG, and then search. */
public final class PlanningAgent {
    /** {@code auto} does not try {@code refine} on a task that looks longer than this. */
    private static final int LONGEST_TO_REFINE = 16 * Weights.STEP;

    private final Assignment assignment;
    private final Progress progress;
    private final Cancellation cancellation;
    private final Extension extension;
    private final Role role;
    private final Groundwork groundwork;
    private final Preferences preferences;

    /** Reads the role's files, and throws the language's {@code InputException} if they are faulty. */
    public PlanningAgent(Assignment assignment, Progress progress, Cancellation cancellation, Extension extension) {
        this.assignment = assignment;
        this.progress = progress;
        this.cancellation = cancellation;
        this.extension = extension;
        this.preferences = PlugIns.of(assignment);
        InputLimits given = assignment.getLimits();
        Limits limits = new Limits(
                Long.MAX_VALUE,
                given.getNesting(),
                Integer.MAX_VALUE,
                given.getGroundActions(),
                given.getFormulaSize());
        String name = assignment.getRoster().get(assignment.getAgent());
        this.role = RoleReader.read(name, source(assignment.getDomain()), source(assignment.getProblem()), limits);
        this.groundwork = new Groundwork(
                role, assignment.getRoster(), assignment.getAgent(), assignment.getOpenWorld(), limits, cancellation);
    }

    /** What the privacy gate goes by. */
    public Visibility visibility() {
        return groundwork.visibility();
    }

    public Turn begin() {
        return groundwork.begin(this::search);
    }

    private Turn search(DisRpg graph, LevelExchange.Outlook outlook) {
        if (assignment.getPurpose() == Purpose.GRAPH) {
            return Turn.solved(GraphWords.of(graph));
        }
        return outlook.goalsReached()
                ? plan(graph, outlook.estimate())
                : Turn.unsolvable(UnreachedGoals.explain(List.of(new View(role, graph)), Optional.empty()));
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
        RefineStrategy refine = new RefineStrategy(
                graph, assignment.getSeed(), assignment.getSavings(), preferences, progress, cancellation);
        return switch (assignment.getStrategy()) {
            case REFINE -> refine.begin();
            case FORWARD -> forward.begin();
            case AUTO ->
                estimate > LONGEST_TO_REFINE ? forward.begin() : refine.tryBriefly(forward::begin, forward::tryToBeat);
        };
    }

    private static SourceFile source(RoleFile file) {
        return new SourceFile(file.getName(), file.getText());
    }
}
