package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Scheduling;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Strategy;

/** Leads from a path to a plan: it is pruned, timed, and put into words. */
public final class Finishing {
    /** Pruning has each agent follow the path once for each step. Beyond so many steps in all, an errand is left as it is. */
    private static final long MOST_TRIAL_STEPS = 3_000_000;

    private Finishing() {}

    /** A plan, with the path behind it. */
    public record Finished(TimedPath timed, Conclusion conclusion) {}

    /** The path must have a schedule. Pruning takes no notice of time, so it is undone if it costs the path that. */
    public static Turn<Finished> finish(StateModel model, StatePath path, Strategy strategy) {
        long trialSteps =
                (long) path.size() * path.size() * model.task().roster().size();
        boolean tooLong = !model.measures().isClassical() && trialSteps > MOST_TRIAL_STEPS;
        return (tooLong ? Turn.done(path) : Pruning.prune(model, path))
                .then(pruned -> Scheduling.ofPlan(model, pruned))
                .then(timed -> timed.isPresent() ? Turn.done(timed) : Scheduling.ofPlan(model, path))
                .map(timed -> timed.orElseThrow(
                        () -> new IllegalStateException("the path that search found has no schedule")))
                .then(timed -> handIn(model, timed, strategy).map(conclusion -> new Finished(timed, conclusion)));
    }

    private static Turn<Conclusion> handIn(StateModel model, TimedPath timed, Strategy strategy) {
        Turn<Conclusion> handedIn = model.measures().isTemporal()
                ? TimedPart.handIn(model, timed, strategy)
                : Lifting.lift(model, timed.path(), strategy);
        return model.measures().isClassical()
                ? handedIn
                : handedIn.map(conclusion -> PathReplay.findFault(model.task(), timed)
                        .map(Conclusion::invalid)
                        .orElse(conclusion));
    }
}
