package org.openmgcf.isup.parameter;

/** What an exchange that cannot pass on an unrecognized message or parameter must do (Q.764 2.9.5.3). */
public record CompatibilityInstruction(Action action, boolean sendNotification) {

    /** From the most drastic to the least. */
    public enum Action {
        RELEASE_CALL,
        DISCARD_MESSAGE,
        DISCARD_PARAMETER
    }
}
