/** Partial plans and their flaws (Section 5.2), as one agent sees them. Imports the task. */
package dev.baton.agent.refine.partial;
