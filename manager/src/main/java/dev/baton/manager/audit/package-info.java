/**
 * Holds what the agents said against what their owners' files allow.
 *
 * <p>May import {@code trace}, {@code input} and the agents' language. It is the check on the privacy gate, so it shares
 * nothing with that or with the agents' {@code task} package. Nor does it trust the split of an unfactored task.
 */
package dev.baton.manager.audit;
