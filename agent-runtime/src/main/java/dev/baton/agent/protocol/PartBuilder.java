package dev.baton.agent.protocol;

import dev.baton.agent.message.OrderingsMessage;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import dev.baton.schema.Gap;
import dev.baton.schema.MetricShare;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Precedence;
import dev.baton.schema.PrivateGoalResult;
import dev.baton.schema.SeenStep;
import dev.baton.schema.Strategy;
import dev.baton.schema.Support;
import dev.baton.schema.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Puts one agent's part of a finished plan into words, for the manager. Steps are numbered from 0. */
public final class PartBuilder {
    /** Stands for the initial state as a producer, and for the goal as a consumer. */
    public static final int END = -1;

    private final Task task;
    private final PlanReview review;
    private final List<OwnStep> steps = new ArrayList<>();
    private final List<SeenStep> view = new ArrayList<>();
    private final Set<Ordering> orderings = new LinkedHashSet<>();
    private final Set<Support> links = new LinkedHashSet<>();
    private final Map<Ordering, Long> gaps = new LinkedHashMap<>();
    private @Nullable Double cost;
    private @Nullable MetricShare metric;

    public PartBuilder(Task task) {
        this.task = task;
        this.review = new PlanReview(task);
        this.cost = task.operators().stream().anyMatch(operator -> operator.cost() != 0) ? 0.0 : null;
    }

    public void addOwnStep(int id, Operator operator, int[] effects) {
        review.addStep(id, operator, effects);
        steps.add(new OwnStep(id, operator.action(), task.notation().argumentsOf(operator), null));
        cost = cost == null ? null : cost + operator.cost();
    }

    public void addTimedStep(int id, Operator operator, Timing timing) {
        steps.add(new OwnStep(id, operator.action(), task.notation().argumentsOf(operator), timing));
    }

    /** In a temporal plan, where the first step could start so many ticks later without delaying the second. */
    public void waitFor(int before, int after, long gap) {
        gaps.merge(new Ordering(before, after), gap, Math::min);
        if (before < after) {
            order(before, after);
        }
    }

    /** Where a peer's step could start only so many ticks later, for a reason that the peer may not know. */
    public void limitPeerStep(int id, long leeway) {
        gaps.put(new Ordering(id, END), leeway);
    }

    /** Beyond classical planning, the operators' costs are only estimates, and these take their place. */
    public void account(@Nullable Double exactCost, @Nullable MetricShare share) {
        cost = exactCost;
        metric = share;
    }

    public void addPeerStep(int id, int[] preconditions, int[] effects) {
        review.addStep(id, null, effects);
        view.add(new SeenStep(
                id, task.notation().of(preconditions), task.notation().of(effects)));
    }

    /** Says which numbers a step that has been added changes, as far as states keep track of them. */
    public void addChangedNumbers(int id, int[] numbers) {
        review.addChangedNumbers(id, numbers);
    }

    public void order(int before, int after) {
        if (before != END && after != END) {
            orderings.add(new Ordering(before, after));
        }
    }

    public void link(int producer, int consumer, int fluent) {
        order(producer, consumer);
        Vocabulary vocabulary = task.vocabulary();
        if (!vocabulary.isMarker(fluent)
                && vocabulary.valueOf(fluent) != Vocabulary.UNSTATED
                && vocabulary.descriptionOf(vocabulary.variableOf(fluent)).isEmpty()) {
            String words = task.notation().of(fluent);
            links.add(new Support(producer == END ? null : producer, consumer == END ? null : consumer, words));
        }
    }

    public PlanPart build(Strategy strategy, IntPredicate holdsAtEnd) {
        List<PrivateGoalResult> privateGoals = task.privateGoals().stream()
                .map(goal -> new PrivateGoalResult(goal.text(), goal.isMet(holdsAtEnd)))
                .toList();
        return new PlanPart(
                strategy,
                steps,
                orderings.stream()
                        .map(pair -> new Precedence(pair.before(), pair.after()))
                        .toList(),
                List.copyOf(links),
                privateGoals,
                view,
                cost,
                gaps.entrySet().stream()
                        .map(gap -> new Gap(gap.getKey().before(), gap.getKey().after(), gap.getValue()))
                        .toList(),
                metric);
    }

    /** Ends a task without time with this part, once the agents have pooled their orderings and each has reviewed the plan. */
    public Turn<Conclusion> handIn(Strategy strategy, IntPredicate holdsAtEnd) {
        PlanPart part = build(strategy, holdsAtEnd);
        return Turn.exchange(new OrderingsMessage(List.copyOf(orderings))).map(inbox -> {
            inbox.messages().forEach(message -> review.addOrderings(message.orderings()));
            return review.findFault().map(Conclusion::invalid).orElseGet(() -> Conclusion.solved(part));
        });
    }
}
