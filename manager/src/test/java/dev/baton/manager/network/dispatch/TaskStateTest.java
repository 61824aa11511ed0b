package dev.baton.manager.network.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.plan.Ending;
import dev.baton.schema.Abort;
import dev.baton.schema.AbortCause;
import dev.baton.schema.Outcome;
import dev.baton.schema.Progress;
import dev.baton.schema.Report;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class TaskStateTest {
    private final TaskState state = new TaskState(List.of("ann", "bob"));

    @Test
    void anAgentMayWorkOnOneMessageForAnyTime() {
        outlastPatience(beat -> {
            state.handle(progress(0, 5, false));
            state.handle(progress(1, 5, true));
        });

        assertThat(state.ending()).isEmpty();
    }

    @Test
    void agentsThatAreAlwaysSeenWaitingButGetMessagesAreAlive() {
        outlastPatience(beat -> {
            state.handle(progress(0, beat, true));
            state.handle(progress(1, beat, true));
        });

        assertThat(state.ending()).isEmpty();
    }

    @Test
    void waitingForAnAgentThatHasLeftIsAFailure() {
        state.handle(new Report("t", 0, 0, Outcome.LIMIT, "", 1, null, List.of()));
        outlastPatience(beat -> state.handle(progress(1, 5, true)));

        assertThat(state.ending()).contains(Ending.agentFailed("bob", "it waits for a message that no agent sends"));
    }

    @Test
    void aSilentAgentIsNamed() {
        outlastPatience(beat -> state.handle(progress(0, 5, true)));

        assertThat(state.ending()).contains(Ending.agentFailed("bob", "it has stopped answering"));
    }

    @Test
    void theLastWordOfAStoppedAgentDoesNotUndoItsProgress() {
        state.handle(new Progress("t", 0, 0, 40, 7, 5L, false, false));
        state.end(Ending.TIMED_OUT);
        state.handle(new Progress("t", 0, 0, 0, null, 6L, false, false));

        assertThat(state.round()).isEqualTo(40);
        assertThat(state.bestEstimate()).hasValue(7);
    }

    @Test
    void theFirstCauseStands() {
        state.end(Ending.TIMED_OUT);
        state.handle(new Abort("t", 0, 0, AbortCause.CANCELLED, ""));
        state.handle(new Abort("t", 0, 1, AbortCause.FAULT, ""));

        assertThat(state.ending()).contains(Ending.TIMED_OUT);
        assertThat(state.allStopped()).isTrue();
    }

    @Test
    void repeatedReportsAndStrangersDoNotCompleteATask() {
        for (int agent : List.of(0, 0, 7)) {
            state.handle(new Report("t", 0, agent, Outcome.SOLVED, "", 1, null, List.of()));
        }

        assertThat(state.ending()).isEmpty();
    }

    private void outlastPatience(IntConsumer eachBeat) {
        for (int beat = 0; beat < 2 * TaskState.PATIENCE_BEATS; beat++) {
            eachBeat.accept(beat);
            state.beat();
        }
    }

    private static Progress progress(int agent, long received, boolean waiting) {
        return new Progress("t", 0, agent, 1, null, received, waiting, false);
    }

    @Test
    void searchHasBegunOnceAnAgentSaysSoEvenInRoundZero() {
        state.handle(new Progress("t", 0, 0, 0, null, 1L, false, /* searching= */ false));
        assertThat(state.hasBegunSearch()).isFalse();

        state.handle(new Progress("t", 0, 0, 0, null, 2L, false, /* searching= */ true));
        state.handle(new Progress("t", 0, 1, 0, null, 2L, false, /* searching= */ false));
        assertThat(state.hasBegunSearch()).isTrue();
    }
}
