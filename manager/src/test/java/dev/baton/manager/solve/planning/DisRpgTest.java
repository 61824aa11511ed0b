package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.baton.manager.solve.Team;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In this task ann and bob take turns to move a parcel from a to d. */
class DisRpgTest {
    private static final int ANN = 0;
    private static final int BOB = 1;

    @TempDir
    Path folder;

    @Test
    void levelsCountTheStepsOfAllAgentsAndNameWhoAchievesEachFluent() {
        assertThat(couriers().graphOf(ANN).getFluents())
                .containsExactly(
                        new GraphFluent("(= (pos) a)", 0, List.of(ANN), false),
                        new GraphFluent("(= (pos) b)", 1, List.of(ANN), false),
                        new GraphFluent("(= (pos) c)", 3, List.of(BOB), false),
                        new GraphFluent("(= (pos) d)", 4, List.of(ANN, BOB), true));
    }

    @Test
    void anAgentsGraphHoldsItsOwnActionsAndPrivateFluents() {
        Graph bobs = couriers().graphOf(BOB);

        assertThat(bobs.getFluents()).contains(new GraphFluent("(awake)", 2, List.of(BOB), false));
        assertThat(bobs.getActions())
                .extracting(GraphAction::getAction, GraphAction::getLevel)
                .containsExactly(tuple("wake", 1), tuple("carry", 2), tuple("finish", 3));
    }

    @Test
    void aloneAnAgentGetsOnlyAsFarAsItsOwnActionsTakeIt() {
        assertThat(couriers().graphAloneOf(ANN).getFluents())
                .extracting(GraphFluent::getFluent)
                .containsExactly("(= (pos) a)", "(= (pos) b)");
        assertThat(couriers().graphAloneOf(BOB).getActions()).isEmpty();
    }

    @Test
    void aPeersShorterWayLowersALevel() {
        Team team = couriers(action("fly", "(= (pos) a)", "(assign (pos) c)"));

        assertThat(team.graphOf(ANN).getFluents())
                .extracting(GraphFluent::getFluent, GraphFluent::getLevel)
                .contains(tuple("(= (pos) c)", 1), tuple("(= (pos) d)", 2));
    }

    private Team couriers(String... moreOfBobs) {
        String finish = action("finish", "(= (pos) c)", "(assign (pos) d)");
        return new Cast(folder, "(awake)")
                .agent(
                        "ann",
                        problem("((pos) - place)", "(= (pos) a)", "(= (pos) d)"),
                        action("begin", "(= (pos) a)", "(assign (pos) b)"),
                        finish)
                .agent(
                        "bob",
                        problem("((pos) - place)", "", "(= (pos) d)"),
                        action("wake", "(= (pos) b)", "(awake)"),
                        action("carry", "(awake) (= (pos) b)", "(assign (pos) c)"),
                        finish,
                        String.join("", moreOfBobs))
                .team();
    }
}
