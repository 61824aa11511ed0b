/**
 * What an operator watches: the health and the metrics of a broker, a manager or an agent, and the web server that
 * serves them and the console.
 *
 * <p>Imports the parts that it watches, Micrometer and Javalin.
 */
package dev.baton.manager.network.monitoring;
