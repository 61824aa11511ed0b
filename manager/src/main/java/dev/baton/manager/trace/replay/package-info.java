/**
 * Plays a trace again: at a pace, or to fresh agents that must say what the recorded ones said.
 *
 * <p>May import {@code trace}, its {@code output}, {@code task}, {@code text} and the agent.
 */
package dev.baton.manager.trace.replay;
