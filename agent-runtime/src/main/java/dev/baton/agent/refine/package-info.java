/**
 * The resolution process (Section 9): agents refine a common base plan by partial-order planning, evaluate each other's
 * refinements on their own views, and vote under a rotating baton. Imports its subpackages, the graph and the protocol.
 */
package dev.baton.agent.refine;
