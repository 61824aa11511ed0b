package dev.baton.manager.validation;

import java.util.List;

/**
 * A state variable of the world.
 *
 * @param owner tells like-named variables apart: the first role that means this one, or {@link #PUBLIC}
 */
record Variable(int owner, String symbol, List<String> arguments) {
    static final int PUBLIC = -1;
}
