package org.openmgcf.core.time;

/** A running timer. Cancelling one that has expired, or cancelling twice, does nothing. */
@FunctionalInterface
public interface Timer {
    /** Stands in a field while no timer runs. */
    Timer NONE = () -> {};

    void cancel();
}
