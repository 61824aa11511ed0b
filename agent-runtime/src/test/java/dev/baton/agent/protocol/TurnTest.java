package dev.baton.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.TinyTask;
import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.TimeCheckMessage;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnTest {
    private static final TimeCheckMessage GO_ON = new TimeCheckMessage(false);

    @Test
    void aTurnWaitsForItsPhaseAndGoesOnWithWhatWasHeard() {
        Turn<Boolean> turn = Turn.exchange(GO_ON).map(inbox -> inbox.any(TimeCheckMessage::over));

        Turn.Say<Boolean> waiting = (Turn.Say<Boolean>) turn;
        assertThat(waiting.message()).isEqualTo(GO_ON);
        assertThat(waiting.resume().apply(List.of(GO_ON, new TimeCheckMessage(true))))
                .isEqualTo(Turn.done(true));
    }

    @Test
    void aLoopOfManyPhasesNeedsNoDeepStack() {
        assertThat(TinyTask.<String>alone(countFrom(0).map(phases -> "after " + phases)))
                .isEqualTo("after 200000");
    }

    @Test
    void aPeerThatSaysAnotherKindOfMessageIsNoticed() {
        var waiting = (Turn.Say<Inbox<TimeCheckMessage>>) Turn.exchange(GO_ON);

        assertThatThrownBy(() -> waiting.resume().apply(List.of(GO_ON, CallMessage.WAITING)))
                .hasMessageContaining("CallMessage");
    }

    private static Turn<Integer> countFrom(int phases) {
        return phases == 200_000 ? Turn.done(phases) : Turn.exchange(GO_ON).then(inbox -> countFrom(phases + 1));
    }
}
