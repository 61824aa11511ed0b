package dev.baton.agent.refine;

/**
 * A way to change a variable from one value to another.
 *
 * @param from {@link #ANYWHERE} if the old value does not matter
 * @param needs the values that other variables must have meanwhile, where all who see the change see those too
 * @param cost the weight of its actions, and the dis-RPG cost of whatever else they need
 */
record Transition(int from, int to, int[] needs, int cost) {
    static final int ANYWHERE = -1;
}
