/** Estimates of the distance from a state to the goal, and of its novelty. Imports states and the graph. */
package dev.baton.agent.forward.heuristic;
