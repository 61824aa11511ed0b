/** One agent's ground task: the operators and goals that reachability leaves. Imports the language and sharing. */
package dev.baton.agent.task;
