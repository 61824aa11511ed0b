/** The utility function by which an agent rates partial plans. Imports those, and the dis-RPG. */
package dev.baton.agent.refine.utility;
