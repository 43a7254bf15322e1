package org.openmgcf.core.fsm;

/**
 * One instance of a {@link StateTable}. The state changes first and then the action runs. A trigger fired during an
 * action waits until that action has returned, so an action never sees the state change under it.
 *
 * @param <S> the states
 */
public interface StateMachine<S> {
    S state();

    <P> void fire(Event<P> event, P payload);

    void fire(Signal signal);
}
