package dev.baton.agent.forward.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.TinyTask;
import dev.baton.agent.forward.heuristic.Novelty;
import dev.baton.agent.forward.search.OpenList.Edge;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenListsTest {
    private final StateModel model = TinyTask.lamp("(wise)");
    private final SearchSpace space = new SearchSpace(model.layout().initialState());
    private final int lit = space.addStep(TinyTask.path(model, "light").finalState(), SearchSpace.FIRST, 0, 10, 0);
    private final UntriedSteps untried = new UntriedSteps(space, model.successors());

    @Test
    void allTheStepsOfTheBestNodeComeFirst() {
        OpenList list = NodeOpenList.byRank(untried);
        list.add(entry(SearchSpace.FIRST, 20, 1));
        list.add(entry(lit, 10, 1));

        assertThat(drain(list)).extracting(Edge::node).containsExactly(lit, lit, lit, 0, 0, 0);
        assertThat(list.isEmpty()).isTrue();
    }

    @Test
    void theNoveltyListRanksByWidthAndLeavesStaleNodesOut() {
        OpenList list = NodeOpenList.byNovelty(untried);
        list.add(entry(lit, 0, Novelty.STALE));
        assertThat(list.isEmpty()).isTrue();

        list.add(entry(lit, 10, 2));
        list.add(entry(SearchSpace.FIRST, 90, 1));
        assertThat(list.next().node()).isEqualTo(SearchSpace.FIRST);
    }

    @Test
    void listsThatTakeTurnsHandOutEachStepOnce() {
        OpenList list = new AlternatingOpenList(NodeOpenList.byNovelty(untried), NodeOpenList.byRank(untried));
        list.add(entry(SearchSpace.FIRST, 20, 1));
        list.add(entry(lit, 10, 2));

        List<Edge> edges = drain(list);
        assertThat(edges).doesNotHaveDuplicates().extracting(Edge::node).containsExactly(lit, 0, lit, 0, lit, 0);
    }

    @Test
    void afterProgressThePreferredStepsGoFirst() {
        AlternatingOpenList list = new AlternatingOpenList(new PreferredOpenList(), NodeOpenList.byRank(untried));
        list.add(entry(SearchSpace.FIRST, 0, 1));
        list.add(new OpenList.Entry(lit, 50, 1, IntArrayList.from(1, 2), 50));

        list.boostFirst();

        assertThat(List.of(list.next(), list.next())).containsExactly(new Edge(lit, 1), new Edge(lit, 2));
        assertThat(list.next().node()).isEqualTo(SearchSpace.FIRST);
    }

    private static OpenList.Entry entry(int node, int rank, int width) {
        return new OpenList.Entry(node, rank, width, new IntArrayList(), rank);
    }

    private static List<Edge> drain(OpenList list) {
        return Stream.generate(list::next).takeWhile(Objects::nonNull).toList();
    }
}
