package org.openmgcf.core.fsm;

/** A trigger that brings no value, such as a timer's expiry. */
public final class Signal implements Trigger {
    private final String name;

    public Signal(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
