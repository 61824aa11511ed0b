/** Sets, tables and queues of ints, for the loops in which objects would cost too much. Imports nothing of Baton. */
package dev.baton.agent.ints;
