/**
 * One agent's ground task: variables and fluents as ints, the operators that reachability leaves, and who may see
 * what. Imports only the language.
 */
package dev.baton.agent.task;
