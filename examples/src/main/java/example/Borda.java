package example;

import dev.baton.spi.Election;
import dev.baton.spi.VotingRule;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The Borda count: each agent gives five points to its favourite, four to the next, and so on. */
public final class Borda implements VotingRule {
    @Override
    public String name() {
        return "borda";
    }

    @Override
    public int rankingLength() {
        return 5;
    }

    @Override
    public List<Integer> winners(Election election) {
        Map<Integer, Integer> points = new TreeMap<>();
        for (String agent : election.agents()) {
            List<Integer> ranking = election.ranking(agent);
            for (int place = 0; place < ranking.size(); place++) {
                points.merge(ranking.get(place), rankingLength() - place, Integer::sum);
            }
        }
        int most = Collections.max(points.values());
        return points.keySet().stream().filter(plan -> points.get(plan) == most).toList();
    }
}
