package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.message.PruningMessage;
import dev.baton.agent.message.PruningMessage.DroppedStep;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Removes useless steps from a path. A <em>trial</em> leaves out a step, and with it every later one that then cannot be
 * taken; it succeeds if the goal still holds. Only a step's owner can tell whether it can be taken, so agents report their
 * losses until no trial changes. All trials of a pass share its phases.
 */
public final class Pruning {
    private final StateModel model;
    private final List<Goal> goals;

    private StatePath path;
    /** For each trial, the positions that it leaves out. */
    private List<BitSet> trials = List.of();

    private final BitSet failed = new BitSet();
    private final BitSet unchecked = new BitSet();
    private boolean triesEveryStep;

    private Pruning(StateModel model, StatePath path) {
        this.model = model;
        this.path = path;
        this.goals = model.goals().worthKeeping(path.finalState());
    }

    public static Turn<StatePath> prune(StateModel model, StatePath path) {
        return new Pruning(model, path).tryEveryStep();
    }

    private Turn<StatePath> tryEveryStep() {
        triesEveryStep = true;
        return pass(IntStream.range(0, path.size()).mapToObj(Pruning::only).toList());
    }

    private Turn<StatePath> pass(List<BitSet> next) {
        trials = next;
        failed.clear();
        unchecked.set(0, trials.size());
        return check();
    }

    private Turn<StatePath> check() {
        PruningMessage findings = new PruningMessage(new ArrayList<>(), new ArrayList<>());
        unchecked.stream().forEach(trial -> simulate(trial, findings));
        return Turn.exchange(findings).then(this::merge);
    }

    private void simulate(int trial, PruningMessage findings) {
        BitSet leftOut = trials.get(trial);
        int first = leftOut.nextSetBit(0);
        int[] state = path.stateBefore(first).clone();
        List<DroppedStep> dropped = new ArrayList<>();
        boolean keepsInvariants = true;
        for (int position = leftOut.nextClearBit(first);
                position < path.size();
                position = leftOut.nextClearBit(position + 1)) {
            PathStep step = takenAgain(path.step(position), state);
            if (step == null) {
                dropped.add(new DroppedStep(trial, position));
            } else {
                model.layout().advanceUntimed(state, step);
                keepsInvariants &= model.goals().keepsInvariants(state);
            }
        }
        if (keepsInvariants
                && !losesMoney(leftOut)
                && goals.stream().allMatch(goal -> model.layout().meets(state, goal))) {
            findings.dropped().addAll(dropped);
        } else {
            findings.failed().add(trial);
        }
    }

    /** Null unless the step can still be taken, and still does what the peers were told. */
    private @Nullable PathStep takenAgain(PathStep step, int[] state) {
        Operator operator = step.operator();
        if (operator == null) {
            return step;
        }
        if (model.measures().isClassical() && model.outcomes().isPlain(operator)) {
            return model.layout().holdAll(state, operator.preconditions()) ? step : null;
        }
        PathStep again = model.layout().holdAll(state, operator.preconditions())
                ? model.outcomes().of(operator, state)
                : null;
        return again != null
                        && Arrays.equals(again.knowledge(), step.knowledge())
                        && sharedChanges(again).equals(sharedChanges(step))
                ? again
                : null;
    }

    private List<NumberChange> sharedChanges(PathStep step) {
        return step.numbers().isEmpty()
                ? List.of()
                : step.numbers().stream()
                        .filter(change -> model.layout().numbers().tracks(change.number())
                                && !model.task().visibility().isPrivate(change.number()))
                        .toList();
    }

    /** Under a metric, a step may earn more than it costs. */
    private boolean losesMoney(BitSet leftOut) {
        return !model.measures().isClassical()
                && leftOut.stream()
                                .filter(position -> path.step(position).operator() != null)
                                .mapToDouble(position -> Accounts.shareAt(position, model, path))
                                .sum()
                        < 0;
    }

    private Turn<StatePath> merge(Inbox<PruningMessage> inbox) {
        unchecked.clear();
        for (PruningMessage findings : inbox.messages()) {
            findings.failed().forEach(failed::set);
            for (DroppedStep dropped : findings.dropped()) {
                trials.get(dropped.trial()).set(dropped.position());
                unchecked.set(dropped.trial());
            }
        }
        unchecked.andNot(failed);
        return unchecked.isEmpty() ? adoptBest() : check();
    }

    private Turn<StatePath> adoptBest() {
        List<BitSet> successes = IntStream.range(0, trials.size())
                .filter(trial -> !failed.get(trial))
                .mapToObj(trials::get)
                .sorted(Comparator.comparingInt(BitSet::cardinality).reversed())
                .toList();
        if (successes.isEmpty()) {
            return triesEveryStep ? Turn.done(path) : tryEveryStep();
        }
        BitSet removed = successes.get(0);
        path = path.without(removed, model.outcomes());
        triesEveryStep = false;
        List<BitSet> next = followUps(successes, removed);
        return next.isEmpty() ? tryEveryStep() : pass(next);
    }

    /** The other successes, alone and in growing unions, since most of them can be had together. */
    private static List<BitSet> followUps(List<BitSet> successes, BitSet removed) {
        List<BitSet> next = new ArrayList<>();
        BitSet union = new BitSet();
        for (BitSet success : successes) {
            BitSet renumbered = new BitSet();
            success.stream()
                    .forEach(position ->
                            renumbered.set(position - removed.get(0, position).cardinality()));
            if (!success.intersects(removed) && !renumbered.intersects(union)) {
                union.or(renumbered);
                next.add(renumbered);
                next.add((BitSet) union.clone());
            }
        }
        return next;
    }

    private static BitSet only(int position) {
        BitSet positions = new BitSet();
        positions.set(position);
        return positions;
    }
}
