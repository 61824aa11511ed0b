/**
 * Variables and fluents by name and by id, who may be told each, and what the others know in its place. Imports the
 * language.
 */
package dev.baton.agent.sharing;
