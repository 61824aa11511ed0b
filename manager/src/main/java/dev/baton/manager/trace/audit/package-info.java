/**
 * Holds what the agents said against what their owners' files allow.
 *
 * <p>May import {@code trace}, {@code task}, {@code text} and the language. It is the check on the privacy gate, so it
 * shares nothing with that or with {@code agent.task}. Nor does it trust the split of an unfactored task.
 */
package dev.baton.manager.trace.audit;
