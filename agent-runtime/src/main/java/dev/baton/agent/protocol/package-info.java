/**
 * Lock-step phases as a state machine with no I/O: the messages of one phase go in, and an agent's message for the next
 * comes out. Imports the task and the messages.
 */
package dev.baton.agent.protocol;
