/**
 * Connects an agent to the world: the privacy gate, Avro coding, JMS for the phases and Camel for the control plane. It is
 * the only package of an agent that knows of a broker, and no other imports it.
 */
package dev.baton.agent.communication;
