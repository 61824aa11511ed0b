/**
 * Lock-step phases as a state machine with no I/O: the messages of one phase go in, and an agent's message for the next
 * comes out. It also has the reviews by which an agent checks a finished plan. Imports the task and the messages.
 */
package dev.baton.agent.protocol;
