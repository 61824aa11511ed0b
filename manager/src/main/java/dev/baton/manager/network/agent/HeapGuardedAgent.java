package dev.baton.manager.network.agent;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.protocol.Extension;
import dev.baton.schema.Envelope;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Stops a player that is filling its process's heap, so that the task ends at its memory limit and the process lives to
 * take another. Left alone the JVM would collect for minutes, and look frozen.
 */
final class HeapGuardedAgent implements LockStepAgent {
    private final LockStepAgent player;
    private final HeapWatch heap;
    private final OutOfMemoryError exhausted = new OutOfMemoryError("the heap is nearly full");

    HeapGuardedAgent(LockStepAgent player) {
        this.player = player;
        heap = new HeapWatch(player::cancel);
    }

    @Override
    public List<Envelope> start() {
        return watched(player::start);
    }

    @Override
    public List<Envelope> receive(Envelope envelope) {
        return watched(() -> player.receive(envelope));
    }

    @Override
    public Optional<Report> report() {
        return player.report();
    }

    @Override
    public int round() {
        return player.round();
    }

    @Override
    public OptionalInt bestEstimate() {
        return player.bestEstimate();
    }

    @Override
    public Extension extension() {
        return player.extension();
    }

    @Override
    public void cancel() {
        heap.close();
        player.cancel();
    }

    private List<Envelope> watched(Supplier<List<Envelope>> move) {
        try {
            List<Envelope> envelopes = move.get();
            if (player.report().isPresent()) {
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
