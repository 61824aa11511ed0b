package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.sharing.Agents;
import java.util.HashMap;
import java.util.Map;

/** The dis-RPG's labels: which agents know each fluent at the start, and which can bring it about. */
public final class Achievers {
    private final IntObjectHashMap<Agents> knowers = new IntObjectHashMap<>();
    private final IntObjectHashMap<Agents> producers = new IntObjectHashMap<>();
    /** Most fluents have one of a few labels, and share it. */
    private final Map<Agents, Agents> labels = new HashMap<>();

    public Agents producersOf(int fluent) {
        return producers.getOrDefault(fluent, Agents.NONE);
    }

    public Agents knowersOf(int fluent) {
        return knowers.getOrDefault(fluent, Agents.NONE);
    }

    void addKnower(int fluent, int agent) {
        knowers.put(fluent, shared(knowersOf(fluent).with(agent)));
    }

    void addProducer(int fluent, int agent) {
        producers.put(fluent, shared(producersOf(fluent).with(agent)));
    }

    private Agents shared(Agents label) {
        return labels.computeIfAbsent(label, first -> first);
    }
}
