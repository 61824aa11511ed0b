/** One agent's ground task: the operators and goals that reachability leaves. Imports its lifted side, quantities, the language and sharing. */
package dev.baton.agent.task;
