package org.openmgcf.tools.peers;

import java.nio.file.Path;

/** A {@link Layout} whose trunk has a controlled media gateway in place of the static map. */
final class MediaLayout {
    private MediaLayout() {}

    /** A transferor may stay as long as the test needs, so that it hangs up only when it is told to. */
    static Path write(Rig rig, Layout layout, int circuits, String media) {
        return rig.write(
                "gateway.yaml",
                layout.yaml(circuits)
                        .replaceFirst("media: \\{.*?}", "media: " + media)
                        .replace("timers: {", "timers: {transfer-guard: 600s, "));
    }
}
