/** The partial-order plan, its measures and one agent's view of it, as plain data. Imports nothing else of Baton. */
package dev.baton.agent.plan;
