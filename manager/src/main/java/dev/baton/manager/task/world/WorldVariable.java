package dev.baton.manager.task.world;

import java.util.List;

/**
 * A state variable of the world.
 *
 * @param owner tells like-named variables apart: the first role that means this one, or {@link #PUBLIC}
 */
public record WorldVariable(int owner, String symbol, List<String> arguments) {
    static final int PUBLIC = -1;
}
