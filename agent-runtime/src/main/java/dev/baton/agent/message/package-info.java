/**
 * What agents say to each other. Each message is a record that encodes and decodes itself, for agents and for the readers
 * of a trace alike. Fluents are ids in the reader's own table. Imports the schemas and the plan's links and orderings.
 */
package dev.baton.agent.message;
