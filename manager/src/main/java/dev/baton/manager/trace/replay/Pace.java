package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.TraceMessage;

/** Holds each message of a replay back until its time has come. */
public interface Pace {
    /** Returns whether to go on. */
    boolean await(TraceMessage message);
}
