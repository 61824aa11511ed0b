/**
 * Distributed forward search, for tasks that are too large to refine. This package decides which searches to run; its
 * subpackages hold states, their times, heuristics, one search, auctions, and the finishing of a plan. Imports the graph and the protocol.
 */
package dev.baton.agent.forward;
