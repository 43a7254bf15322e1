package org.openmgcf.isup.circuit;

import org.openmgcf.isup.message.IsupMessage;

/** Takes the calls that the far end offers. */
@FunctionalInterface
public interface IncomingCallHandler {
    /** It may use the call, and release it, before it returns. */
    CallListener onIncomingCall(CircuitCall call, IsupMessage iam);
}
