/**
 * Plays a trace again: at a pace, or to fresh agents that must say what the recorded ones said.
 *
 * <p>May import {@code trace}, {@code input}, the schemas, and the agents' language, protocol and communication
 * packages.
 */
package dev.baton.manager.replay;
