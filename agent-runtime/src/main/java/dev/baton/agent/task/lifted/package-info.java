/** Actions and formulas with parameters, and the means to find their reachable instances. Imports the language and sharing. */
package dev.baton.agent.task.lifted;
