package dev.baton.agent.forward.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.TinyTask;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.protocol.AgentProgress;
import org.junit.jupiter.api.Test;

class JointSearchTest {
    @Test
    void aSearchEndsWithAPathToTheGoal() {
        StateModel model = TinyTask.lamp("(and (wise) (rested))");

        SearchResult.Solved solved = (SearchResult.Solved) search(model, 100);

        assertThat(model.goals().unmet(solved.path().finalState())).isZero();
        assertThat(TinyTask.actions(solved.path())).containsSubsequence("light", "read");
    }

    @Test
    void aSearchThatRunsOutOfStatesProvesThatThereIsNoPlan() {
        assertThat(search(TinyTask.lamp("(and (wise) (oil))"), 100)).isEqualTo(new SearchResult.Exhausted(true));
    }

    @Test
    void aSearchThatRunsOutOfRoundsIsOnlyPaused() {
        assertThat(search(TinyTask.lamp("(wise)"), 0)).isEqualTo(new SearchResult.Paused());
    }

    private static SearchResult search(StateModel model, int rounds) {
        SearchTask task =
                SearchTask.anyPlan(model, SearchSettings.greedy(model.graph().weights()));
        return TinyTask.alone(
                SearchFactory.prepare(model, new AgentProgress()).then(searches -> searches.run(task, rounds)));
    }
}
