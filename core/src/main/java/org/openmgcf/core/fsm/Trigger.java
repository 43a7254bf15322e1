package org.openmgcf.core.fsm;

/** Something that can happen to a state machine. Triggers are constants, and compare by identity. */
public sealed interface Trigger permits Event, Signal {}
