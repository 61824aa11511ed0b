/**
 * The paper's resolution process: agents refine a common base plan by partial-order planning, evaluate each other's
 * refinements on their own views, and vote under a rotating baton. Imports the task, the protocol, the graph, the
 * schemas and the plug-ins' interfaces.
 */
package dev.baton.agent.refine;
