package org.openmgcf.tools.capture;

import java.io.IOException;

/** A capture file that is damaged, so that nothing after this point can be read. */
public final class CaptureException extends IOException {
    CaptureException(String problem) {
        super(problem);
    }
}
