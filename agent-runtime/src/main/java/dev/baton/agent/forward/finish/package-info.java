/** From a path to a partial-order plan without useless steps. Imports states and the protocol. */
package dev.baton.agent.forward.finish;
