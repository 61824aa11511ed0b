package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.task.Measures.Deadline;
import java.util.ArrayList;
import java.util.List;

/** The path of an auction so far, as one agent sees it, with the state and the times at its end. */
final class Trail {
    /** The steps of one accepted offer, what they do to the times of variables, and the makespan with them. */
    record Errand(List<PathStep> steps, List<Mark> marks, long finish) {}

    private final StateModel model;
    private final TimedPath kept;
    private final Timeline timeline;
    private final int[] state;
    private final List<Errand> errands = new ArrayList<>();
    private final List<Deadline> missed = new ArrayList<>();

    Trail(StateModel model, TimedPath kept) {
        this.model = model;
        this.kept = kept;
        this.timeline = kept.timeline(model);
        this.state = kept.path().finalState().clone();
    }

    /** Not to be changed. */
    int[] state() {
        return state;
    }

    /** Whoever moves it must take it back. */
    Timeline timeline() {
        return timeline;
    }

    /** This agent's deadlines that the path has missed. The state has them as met, so that the auction can go on. */
    List<Deadline> missed() {
        return missed;
    }

    int errands() {
        return errands.size();
    }

    StatePath path() {
        return kept.path()
                .followedBy(errands.stream()
                        .flatMap(errand -> errand.steps.stream())
                        .toList());
    }

    void add(Errand errand) {
        errands.add(errand);
        errand.steps.forEach(step -> model.layout().advance(state, step.knowledge(), step.numbers()));
        errand.marks.forEach(timeline::mark);
        timeline.lastUntil(errand.finish);
        for (Deadline deadline : model.measures().deadlines()) {
            if (!timeline.noteDeadline(deadline, state, unused -> {})) {
                missed.add(deadline);
                model.layout().learn(state, new int[] {deadline.met()});
            }
        }
    }

    /** A new trail with only the first errands of this one. */
    Trail upTo(int count) {
        Trail shorter = new Trail(model, kept);
        errands.subList(0, count).forEach(shorter::add);
        return shorter;
    }
}
