/** One search, from its first state to a path: open lists, and the agents' rounds. Imports states and heuristics. */
package dev.baton.agent.forward.search;
