package dev.baton.agent.refine;

import dev.baton.agent.protocol.Turn;
import java.util.function.Supplier;

/**
 * How long to search.
 *
 * @param rounds for a first solution
 * @param polish further rounds for a better one
 * @param otherwise what to do if that gives neither a plan nor a proof that there is none
 */
record Patience(long rounds, int polish, Supplier<Turn> otherwise, RefineStrategy.SecondOpinion secondOpinion) {}
