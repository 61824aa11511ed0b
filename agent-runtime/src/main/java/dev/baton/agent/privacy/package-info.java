/**
 * What passes between an agent and its peers: the privacy gate that writes each envelope, and the reading of those that
 * arrive. It has no clock, thread or I/O.
 *
 * <p>May import the planning packages and the schemas.
 */
package dev.baton.agent.privacy;
