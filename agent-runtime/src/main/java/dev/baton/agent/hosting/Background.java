package dev.baton.agent.hosting;

import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Work on a thread of its own, which does not keep the JVM alive. */
public final class Background {
    private Background() {}

    public static Thread run(String threadName, Runnable work) {
        Thread thread = new Thread(work, threadName);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    public static <T> Future<T> call(String threadName, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        run(threadName, task);
        return task;
    }
}
