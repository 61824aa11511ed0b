/**
 * A manager's tasks on disk. A write is durable when it returns, and a read gives what was written or says that the
 * task is damaged.
 *
 * <p>May import {@code network}, the transport's Avro model and the broker's {@code LockedFolder}.
 */
package dev.baton.manager.network.store;
