package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CloseStackTest {
    @Test
    void aPartThatRunsOutOfMemoryLeavesNoOtherOpen() {
        List<String> closed = new ArrayList<>();

        try (CloseStack opened = new CloseStack()) {
            opened.<AutoCloseable>keep(() -> closed.add("connection"));
            opened.<AutoCloseable>keep(() -> {
                throw new OutOfMemoryError();
            });
            opened.<AutoCloseable>keep(() -> closed.add("timer"));
        }

        assertThat(closed).containsExactly("timer", "connection");
    }
}
