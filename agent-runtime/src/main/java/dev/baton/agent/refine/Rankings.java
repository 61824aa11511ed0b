package dev.baton.agent.refine;

import dev.baton.agent.message.RankingMessage;
import dev.baton.spi.Election;
import java.util.List;

/**
 * What a plugged-in voting rule decides on.
 *
 * @param rankings in the order of {@code agents}
 */
record Rankings(List<String> agents, String baton, List<RankingMessage> rankings) implements Election {
    Rankings {
        agents = List.copyOf(agents);
    }

    @Override
    public List<Integer> ranking(String agent) {
        int place = agents.indexOf(agent);
        if (place < 0) {
            throw new IllegalArgumentException("There is no agent " + agent + " among " + agents);
        }
        return List.copyOf(rankings.get(place).plans());
    }
}
