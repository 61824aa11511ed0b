/**
 * Builds a path errand by errand: each agent offers what it can do alone for the relaxed plan, and the best offers are
 * taken. It is quick where goals are many and loosely tied, and proves nothing. Imports states, times, heuristics and search.
 */
package dev.baton.agent.forward.auction;
