/**
 * Plug-ins: your own {@link dev.baton.spi.UtilityFunction} or {@link dev.baton.spi.VotingRule} for the strategy
 * {@code refine}.
 *
 * <p>A plug-in is a public class with a public constructor that takes no arguments. Its jar names it in
 * {@code META-INF/services}, as {@link java.util.ServiceLoader} describes, and lies on the same class path as Baton in
 * every process that runs an agent. A run chooses it by name.
 *
 * <p>Each agent of each run makes an instance of its own, and calls it from one thread at a time. A run is repeatable
 * if its plug-ins are: they should read no clock and draw no unseeded random numbers. One that throws ends the run.
 *
 * <p>Only Baton implements the other interfaces here, so they may gain methods. Their objects are immutable, and for
 * use during the call that they are passed to.
 */
@NullMarked
package dev.baton.spi;

import org.jspecify.annotations.NullMarked;
