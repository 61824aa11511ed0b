/**
 * The resolution process (Section 9): agents refine a common base plan by partial-order planning, evaluate each other's
 * refinements on their own views, and vote under a rotating baton. Imports its subpackages, the graph and the protocol,
 * and what finishes a path of forward search.
 */
package dev.baton.agent.refine;
