package dev.baton.manager.network.agent;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.schema.Envelope;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Stops an agent that is filling its process's heap, so that the task ends at its memory limit and the process lives to
 * take another. Left alone the JVM would collect for minutes, and look frozen.
 */
final class HeapGuardedAgent implements LockStepAgent {
    private final LockStepAgent agent;
    private final HeapWatch heap;
    private final OutOfMemoryError exhausted = new OutOfMemoryError("the heap is nearly full");

    HeapGuardedAgent(LockStepAgent agent) {
        this.agent = agent;
        heap = new HeapWatch(agent::cancel);
    }

    @Override
    public List<Envelope> start() {
        return watched(agent::start);
    }

    @Override
    public List<Envelope> receive(Envelope envelope) {
        return watched(() -> agent.receive(envelope));
    }

    @Override
    public Optional<Report> report() {
        return agent.report();
    }

    @Override
    public int round() {
        return agent.round();
    }

    @Override
    public OptionalInt bestEstimate() {
        return agent.bestEstimate();
    }

    @Override
    public boolean hasBegunSearch() {
        return agent.hasBegunSearch();
    }

    @Override
    public ImprovementLimit improvementLimit() {
        return agent.improvementLimit();
    }

    @Override
    public void cancel() {
        heap.close();
        agent.cancel();
    }

    private List<Envelope> watched(Supplier<List<Envelope>> move) {
        try {
            List<Envelope> envelopes = move.get();
            if (agent.report().isPresent()) {
                heap.close();
            }
            return envelopes;
        } catch (CancellationException e) {
            if (heap.isExhausted()) {
                throw exhausted;
            }
            throw e;
        }
    }
}
