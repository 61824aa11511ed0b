package dev.baton.agent.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.LoggerFactory;

/** Things that were opened one after another, and are closed in reverse order whatever any of them throws. */
public final class CloseStack implements AutoCloseable {
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    public synchronized <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }

    @Override
    public synchronized void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception | OutOfMemoryError e) {
                LoggerFactory.getLogger(CloseStack.class).debug("A part did not stop cleanly", e);
            }
        }
    }
}
