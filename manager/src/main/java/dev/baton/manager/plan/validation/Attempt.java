package dev.baton.manager.plan.validation;

/**
 * The verdict on a plan under one choice of agents.
 *
 * @param reached how many steps could be run
 */
record Attempt(Verdict verdict, int reached) {}
