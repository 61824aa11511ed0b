/**
 * The trace file: writing it as a task runs, and reading that of any release as a stream.
 *
 * <p>May import the schemas, the agents' Avro coding, the language's errors and the broker's tallies. Readers go by
 * the schema in the file, never by the generated classes, which change from one release to the next.
 */
package dev.baton.manager.trace;
