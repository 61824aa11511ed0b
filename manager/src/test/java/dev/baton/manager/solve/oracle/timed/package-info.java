/**
 * Small random tasks with numbers and time, and a judge to hold the planner against. Only the test and its {@code Trial}
 * import anything of Baton, so planner and judge cannot share a mistake.
 */
package dev.baton.manager.solve.oracle.timed;
