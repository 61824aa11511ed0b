/** States as one agent sees them: how they are packed, changed, told apart and stored. Imports the task and the graph. */
package dev.baton.agent.forward.state;
