package org.openmgcf.sip.sdp;

/** A session description cannot be read. The message names the line. */
public final class MalformedSdpException extends Exception {
    MalformedSdpException(String problem) {
        super(problem);
    }
}
