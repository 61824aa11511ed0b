/**
 * Numbers and times once they are ground: amounts, comparisons, durations and time windows. A <em>number</em> is known by
 * the id of its {@code #true} fluent. Imports the language.
 */
package dev.baton.agent.quantity;
