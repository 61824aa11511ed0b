package dev.baton.manager.network.agent;

import dev.baton.agent.hosting.Background;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;

/**
 * Notices that the heap is running out, by two signs.
 *
 * <p>One is an old generation that is nearly full after a collection: from there the JVM would collect for minutes
 * before it gave up. The other is the loss of a softly held reserve. The JVM frees that before it throws an {@link
 * OutOfMemoryError} in any thread, so it both raises the alarm and leaves room to stop in.
 */
public final class HeapWatch implements AutoCloseable {
    private static final double FULL = 0.92;
    private static final long MAX_RESERVE_BYTES = 8 << 20;
    private static final long POLL_MILLIS = 50;

    private final Runtime runtime = Runtime.getRuntime();
    private final ReferenceQueue<byte[]> lost = new ReferenceQueue<>();
    private final SoftReference<byte[]> reserve =
            new SoftReference<>(new byte[(int) Math.min(MAX_RESERVE_BYTES, runtime.maxMemory() / 16)], lost);
    private final Thread thread;
    private volatile boolean nearlyFull;

    /** Starts watching. The alarm is called at most once, on another thread. */
    public HeapWatch(Runnable alarm) {
        thread = Background.run("baton-heap-watch", () -> watch(alarm));
    }

    /** Asking also marks the reserve as in use, which keeps the JVM from freeing it for its age. */
    public boolean isExhausted() {
        return nearlyFull || reserve.get() == null;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void watch(Runnable alarm) {
        try {
            while (!isExhausted()) {
                lost.remove(POLL_MILLIS);
                nearlyFull = staysNearlyFull();
            }
        } catch (InterruptedException closed) {
            return;
        } catch (OutOfMemoryError e) {
            nearlyFull = true;
        }
        reserve.clear();
        alarm.run();
    }

    private boolean staysNearlyFull() {
        // The management classes are slow to load, and most runs never come near needing them.
        if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2 || !wasNearlyFull()) {
            return false;
        }
        // The last collection may have been a partial one, or older than this task.
        System.gc();
        return wasNearlyFull();
    }

    private static boolean wasNearlyFull() {
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            // Of the heap's pools, only that of long-lived objects supports a usage threshold.
            if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
                MemoryUsage usage = pool.getCollectionUsage();
                if (usage != null && usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax()) {
                    return true;
                }
            }
        }
        return false;
    }
}
