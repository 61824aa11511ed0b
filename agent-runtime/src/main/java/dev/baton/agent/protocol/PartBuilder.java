package dev.baton.agent.protocol;

import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Orderings;
import dev.baton.schema.Outcome;
import dev.baton.schema.OwnStep;
import dev.baton.schema.Performative;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Precedence;
import dev.baton.schema.PrivateGoalResult;
import dev.baton.schema.SeenStep;
import dev.baton.schema.Strategy;
import dev.baton.schema.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Puts one agent's part of a finished plan into words, for the manager. Steps are numbered from 0. */
public final class PartBuilder {
    /** Stands for the initial state as a producer, and for the goal as a consumer. */
    public static final int END = -1;

    private final Task task;
    private final Review review;
    private final List<OwnStep> steps = new ArrayList<>();
    private final List<SeenStep> view = new ArrayList<>();
    private final Set<Precedence> orderings = new LinkedHashSet<>();
    private final Set<Support> links = new LinkedHashSet<>();
    private double cost;

    public PartBuilder(Task task) {
        this.task = task;
        this.review = new Review(task);
    }

    public void addOwnStep(int id, Operator operator, int[] effects) {
        review.addStep(id, operator, effects);
        steps.add(new OwnStep(id, operator.action(), task.notation().argumentsOf(operator)));
        cost += operator.cost();
    }

    public void addPeerStep(int id, int[] preconditions, int[] effects) {
        review.addStep(id, null, effects);
        view.add(new SeenStep(id, words(preconditions), words(effects)));
    }

    public void order(int before, int after) {
        if (before != END && after != END) {
            orderings.add(new Precedence(before, after));
        }
    }

    public void link(int producer, int consumer, int fluent) {
        order(producer, consumer);
        Vocabulary vocabulary = task.vocabulary();
        if (!vocabulary.isMarker(fluent) && vocabulary.valueOf(fluent) != Vocabulary.UNSTATED) {
            String words = task.notation().of(fluent);
            links.add(new Support(producer == END ? null : producer, consumer == END ? null : consumer, words));
        }
    }

    /** Ends the task with this part, once the agents have pooled their orderings and each has reviewed the plan. */
    public Turn handIn(Strategy strategy, IntPredicate holdsAtEnd) {
        List<PrivateGoalResult> privateGoals = task.privateGoals().stream()
                .map(goal -> new PrivateGoalResult(goal.text(), goal.isMet(holdsAtEnd)))
                .toList();
        PlanPart part = new PlanPart(
                strategy,
                steps,
                List.copyOf(orderings),
                List.copyOf(links),
                privateGoals,
                view,
                hasCosts() ? cost : null);
        List<Integer> pairs = orderings.stream()
                .flatMap(pair -> Stream.of(pair.getBefore(), pair.getAfter()))
                .toList();
        return new Message(Performative.INFORM, new Orderings(pairs)).then(inbox -> {
            inbox.bodies(Orderings.class).forEach(body -> review.addOrderings(body.getPairs()));
            return review.findFault()
                    .<Turn>map(fault ->
                            new Turn.Done(Outcome.FAILED, "the plan is invalid on its own view: " + fault, null))
                    .orElseGet(() -> Turn.solved(part));
        });
    }

    private boolean hasCosts() {
        return task.operators().stream().anyMatch(operator -> operator.cost() != 0);
    }

    private List<String> words(int[] fluents) {
        return Arrays.stream(task.vocabulary().mostTelling(fluents))
                .mapToObj(task.notation()::of)
                .toList();
    }
}
