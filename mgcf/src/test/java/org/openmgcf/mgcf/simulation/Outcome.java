package org.openmgcf.mgcf.simulation;

/** What the far ends see happen. The simulation proves something only if each of these happens often. */
enum Outcome {
    CALL_FROM_SIP,
    CALL_FROM_ISUP,
    CALL_CANCELLED,
    BLIND_REFER,
    ASSURED_REFER,
    CONSULTATIVE_REFER,
    LOCAL_REFER,
    REFER_OUTSIDE_DIALOG,
    REFER_CANCELLED,
    REFER_REFUSED,
    TARGET_ANSWERED,
    TARGET_FAILED,
    TARGET_TIMED_OUT,
    TRANSFER_ABANDONED,
    LOOP_CHECKED,
    LOOP_FOUND,
    DIALOG_REPLACED,
    THIRD_PARTY_TRANSFER,
    EXCHANGE_TRANSFER,
    GLARE,
    RESET,
    OUTAGE,
    SETTLED_TALKING,
    SETTLED_ON_HOLD,
    SETTLED_WITH_CIRCUITS_JOINED,
    SETTLED_WITH_ALL_FREED
}
