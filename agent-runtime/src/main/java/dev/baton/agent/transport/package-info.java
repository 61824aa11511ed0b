/**
 * Carries messages through the broker: Avro for their bytes, JMS for the rounds and Camel for the control plane. No
 * other package of an agent knows of a broker.
 *
 * <p>Of Baton it imports only the schemas and the language's errors.
 */
package dev.baton.agent.transport;
