/**
 * What a trace's messages add up to: the stage, the rounds with their proposals and votes, the base plan, and each
 * agent's dis-RPG. All of it comes from messages, so leaving out those that an agent never saw gives that agent's view.
 *
 * <p>May import {@code trace}, {@code network}, {@code drawing}, {@code text} and the agent. It knows no web server.
 */
package dev.baton.manager.console.negotiation;
