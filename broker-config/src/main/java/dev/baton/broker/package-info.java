/**
 * What runs inside the broker: its configuration, the embedded and the standalone broker, logins, the guards
 * against what a party must not send or make, and the message-counting interceptor.
 *
 * <p>Imports nothing but Artemis, so that its jar can be put into a stock broker.
 */
package dev.baton.broker;
