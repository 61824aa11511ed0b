/**
 * Small random tasks, and an exhaustive search to hold the planner against. Only the test itself imports anything of
 * Baton, so the two cannot share a mistake.
 */
package dev.baton.manager.solve.oracle;
