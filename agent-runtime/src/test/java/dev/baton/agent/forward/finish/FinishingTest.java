package dev.baton.agent.forward.finish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.TinyTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Precedence;
import dev.baton.schema.Strategy;
import dev.baton.schema.Support;
import org.junit.jupiter.api.Test;

class FinishingTest {
    @Test
    void pruningDropsUselessStepsTogetherWithThoseThatRestOnThem() {
        StateModel model = TinyTask.lamp("(rested)");
        StatePath detour = TinyTask.path(model, "hum", "light", "read", "snuff", "sleep");

        assertThat(TinyTask.actions(TinyTask.alone(Pruning.prune(model, detour))))
                .containsExactly("sleep");
    }

    @Test
    void pruningKeepsWhatTheGoalNeeds() {
        StateModel model = TinyTask.lamp("(and (wise) (rested))");
        StatePath path = TinyTask.path(model, "light", "hum", "read", "snuff", "sleep");

        assertThat(TinyTask.actions(TinyTask.alone(Pruning.prune(model, path))))
                .containsExactly("light", "read", "snuff", "sleep");
    }

    @Test
    void liftingOrdersOnlyTheStepsThatSupportOrThreatenEachOther() {
        StateModel model = TinyTask.lamp("(and (wise) (merry))");
        StatePath path = TinyTask.path(model, "light", "hum", "read", "snuff");

        PlanPart part = TinyTask.alone(Lifting.lift(model, path, Strategy.FORWARD))
                .plan()
                .orElseThrow();

        assertThat(part.getOrderings())
                .containsExactlyInAnyOrder(new Precedence(0, 2), new Precedence(0, 3), new Precedence(2, 3));
        assertThat(part.getCausalLinks()).contains(new Support(0, 2, "(lit)"), new Support(1, null, "(merry)"));
    }
}
