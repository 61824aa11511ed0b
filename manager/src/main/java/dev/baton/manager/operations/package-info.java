/**
 * What an operator watches: the health and the metrics of a broker, a manager or an agent, and the HTTP endpoint that
 * serves them.
 *
 * <p>Imports the parts that it watches, and Micrometer. Only the command line imports it.
 */
package dev.baton.manager.operations;
