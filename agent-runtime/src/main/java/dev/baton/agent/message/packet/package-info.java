/** A message in the form that the privacy gate takes. Only codecs, the gate and the reader of traces use it. Imports the schemas. */
package dev.baton.agent.message.packet;
