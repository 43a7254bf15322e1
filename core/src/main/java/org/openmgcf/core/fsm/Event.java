package org.openmgcf.core.fsm;

/**
 * A trigger that brings a value with it.
 *
 * @param <P> the value's type
 */
public final class Event<P> implements Trigger {
    private final String name;

    public Event(String name) {
        this.name = name;
    }

    /** Safe because {@link StateMachine#fire(Event, Object)} takes only a {@code P} with this event. */
    @SuppressWarnings("unchecked")
    P cast(Object payload) {
        return (P) payload;
    }

    @Override
    public String toString() {
        return name;
    }
}
