package org.openmgcf.media.control;

import org.openmgcf.core.observe.PlainText;
import org.openmgcf.media.MediaConnection;

/** Why a device did not do what it was told. */
public record Refusal(MediaConnection.Failure failure, String detail) {
    public Refusal {
        detail = PlainText.of(detail);
    }
}
