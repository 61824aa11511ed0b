/** When the steps of a path happen: the times of its variables, and the schedule that the agents work out together. Imports states. */
package dev.baton.agent.forward.time;
