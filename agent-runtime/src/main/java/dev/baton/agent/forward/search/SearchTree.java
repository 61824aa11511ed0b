package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.forward.time.Timeline.Trouble;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Placement;
import dev.baton.schema.Trait;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Grows the {@link SearchSpace} of one search by this agent's steps and its peers' legs. It lets in only what keeps the
 * constraints, the times and the search's bound.
 */
public final class SearchTree {
    /** A start is put off at most so often, since a peer's step within it may depend on the start itself. */
    private static final int MOST_DELAYS = 3;

    private final StateModel model;
    private final SearchSpace space;
    private final @Nullable Evaluator evaluator;
    private final SearchTask task;
    private final int heaviest;
    private final long latest;
    private final @Nullable NodeTimes times;
    private final boolean pressed;
    private boolean cutOff;

    /** Follows no path that weighs more than {@code heaviest}. The evaluator is told of each new node. */
    SearchTree(StateModel model, SearchSpace space, Evaluator evaluator, SearchTask task, int heaviest) {
        this(
                model,
                space,
                evaluator,
                task,
                heaviest,
                model.measures().isTemporal() ? task.kept().timeline(model) : null);
    }

    private SearchTree(
            StateModel model,
            SearchSpace space,
            @Nullable Evaluator evaluator,
            SearchTask task,
            int heaviest,
            @Nullable Timeline timeline) {
        this.model = model;
        this.space = space;
        this.evaluator = evaluator;
        this.task = task;
        this.heaviest = heaviest;
        this.latest = task.bound().map(SearchTask.Bound::latest).orElse(Ticks.NEVER);
        this.times = timeline != null && model.measures().isTemporal() ? new NodeTimes(model, space, timeline) : null;
        this.pressed = model.measures().has(Trait.DEADLINES);
    }

    /** A tree of this agent's steps alone, in which each path has nodes of its own. It moves the timeline about. */
    public static SearchTree apart(StateModel model, SearchTask task, int[] first, Timeline timeline) {
        return new SearchTree(model, new SearchSpace(first), null, task, Integer.MAX_VALUE, timeline);
    }

    public SearchSpace space() {
        return space;
    }

    /** Whether it has left out a path that might have led to a plan. */
    boolean hasCutOff() {
        return cutOff
                || model.outcomes().hasCutOff()
                || (times != null && (times.hasCutOff() || model.measures().missesPlans()));
    }

    public long makespanOf(int node) {
        return times == null ? 0 : times.makespanOf(node);
    }

    /** When the last step to a node starts. */
    public long startOf(int node) {
        return times == null ? 0 : times.startOf(node);
    }

    public long endOf(int node) {
        return times == null ? 0 : times.endOf(node);
    }

    /** When the last of all the steps to a node ends. */
    public long finishOf(int node) {
        long finish = 0;
        for (int at = node; at != SearchSpace.FIRST; at = space.parentOf(at)) {
            finish = Math.max(finish, endOf(at));
        }
        return finish;
    }

    public List<Mark> marksBetween(int ancestor, int node) {
        return times == null ? List.of() : times.marksBetween(ancestor, node);
    }

    /**
     * The new node after one of this agent's operators, or {@link SearchSpace#NONE}. {@code state} holds the parent's state
     * beforehand, and the node's afterwards.
     */
    public int addStep(int parent, int operator, int[] state) {
        int fresh = space.size();
        int node = addStep(parent, operator, state, 0, 0, true);
        return node < fresh ? SearchSpace.NONE : node;
    }

    /**
     * The node of a peer's proposal, whose state is given. In a temporal task it is always a new one, since later proposals
     * build on its times. It is {@linkplain SearchSpace#isDead dead} if it breaks something of this agent's.
     */
    int addLeg(int parent, ProposedState proposed, int[] state) {
        Trouble trouble = times == null ? null : times.tryLeg(parent, proposed, state);
        boolean broken = trouble != null || !model.goals().keepsInvariants(state);
        int fresh = space.size();
        int node = space.addLeg(
                state,
                parent,
                proposed.cost(),
                broken ? SearchSpace.WORTHLESS : meritOf(parent, proposed.cost()),
                times != null);
        if (node == fresh) {
            keepTimes(0);
            Objects.requireNonNull(evaluator).noteProposal(parent, proposed, node);
        }
        if (broken) {
            cutOff = true;
            space.markDead(node);
        }
        return node;
    }

    /** For a leg that was {@linkplain #addLeg added} as dead: a new node from which a peer may try again, or none. */
    int makeRoomFor(int node, ProposedState proposed, int[] state) {
        space.load(node, state);
        return times != null && times.tryLeg(space.parentOf(node), proposed, state) instanceof Trouble.Overrun overrun
                ? putOff(overrun, space.parentOf(node), SearchSpace.NONE, state)
                : SearchSpace.NONE;
    }

    private int addStep(int parent, int operator, int[] state, long notBefore, int delays, boolean mayPutOff) {
        int weight = task.settings().weights().of(model.task().operators().get(operator));
        PathStep step = space.weightOf(parent) > heaviest - weight
                ? null
                : model.successors().take(operator, state);
        if (step == null || !model.goals().keepsInvariants(state)) {
            return SearchSpace.NONE;
        }
        Trouble trouble = times == null ? null : times.tryStep(parent, step, notBefore, state);
        if (trouble != null) {
            return mayPutOff && trouble instanceof Trouble.Overrun overrun
                    ? putOff(overrun, parent, operator, state)
                    : SearchSpace.NONE;
        } else if (times != null && times.timeline().makespan() > latest) {
            return SearchSpace.NONE;
        }
        if (evaluator == null) {
            keepTimes(delays);
            return space.addStepApart(state, parent, operator, weight);
        }
        int fresh = space.size();
        int node = space.addStep(state, parent, operator, weight, meritOf(parent, weight));
        if (node == fresh) {
            keepTimes(delays);
            evaluator.noteStep(parent, operator, node);
        }
        return node;
    }

    /**
     * Starts the action that overruns later, and takes the steps since then again, as far as they are this agent's. The
     * step that overran is {@code last} after {@code parent}, unless it was a peer's.
     */
    private int putOff(Trouble.Overrun overrun, int parent, int last, int[] state) {
        NodeTimes known = Objects.requireNonNull(times);
        IntArrayList operators = IntArrayList.from(last);
        int start = parent;
        for (; start != SearchSpace.FIRST && !begins(start, overrun.flag()); start = space.parentOf(start)) {
            operators.add(space.operatorOf(start));
        }
        if (start == SearchSpace.FIRST || known.delaysOf(start) >= MOST_DELAYS) {
            return SearchSpace.NONE;
        }
        int fresh = space.size();
        space.load(space.parentOf(start), state);
        int node = addStep(
                space.parentOf(start),
                space.operatorOf(start),
                state,
                known.startOf(start) + overrun.by(),
                known.delaysOf(start) + 1,
                false);
        while (node != SearchSpace.NONE
                && !operators.isEmpty()
                && operators.get(operators.size() - 1) != SearchSpace.NONE) {
            node = addStep(node, operators.removeLast(), state, 0, 0, false);
        }
        return node < fresh ? SearchSpace.NONE : node;
    }

    private boolean begins(int node, int flag) {
        return space.operatorOf(node) != SearchSpace.NONE
                && model.task().operators().get(space.operatorOf(node)).part() instanceof Placement.Start start
                && start.running() == flag;
    }

    /** The lower, the better the path that was last tried. A search for any plan takes the first, unless time presses. */
    private float meritOf(int parent, int weight) {
        if (task.bound().isPresent()) {
            return space.weightOf(parent)
                    + weight
                    + (times == null
                            ? 0
                            : task.settings().weights().ofTime(times.timeline().makespan()));
        }
        return pressed && times != null ? (float) times.timeline().sumOfTimes() : 0;
    }

    private void keepTimes(int delays) {
        if (times != null) {
            times.keep(delays);
        }
    }
}
