package org.openmgcf.mgcf.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.MediaStream;
import org.openmgcf.mgcf.config.TrunkConfig;

/** Watches what the gateway asks of its media drivers, and so knows what each circuit's user hears. */
public final class Media {
    public static final String SILENCE = "silence";
    public static final String RINGING_TONE = "ringing tone";

    private final Map<Integer, String> heard = new HashMap<>();
    private final Map<Integer, MediaStream> streams = new HashMap<>();

    public static String rtpFrom(int port) {
        return "RTP from port " + port;
    }

    public String heardOn(int cic) {
        return heard.getOrDefault(cic, SILENCE);
    }

    /** Empty while a tone plays. */
    public Optional<MediaStream> streamOn(int cic) {
        return Optional.ofNullable(streams.get(cic));
    }

    public void plays(int cic, String sound) {
        assertThat(heardOn(cic)).as("what circuit %d hears", cic).isEqualTo(sound);
    }

    public void joins(int cic, Phone phone) {
        plays(cic, rtpFrom(phone.rtpPort()));
    }

    public MediaGateway gatewayOf(TrunkConfig trunk) {
        MediaGateway driver = trunk.media().newDriver();
        return new MediaGateway() {
            @Override
            public List<Codec> codecs() {
                return driver.codecs();
            }

            @Override
            public MediaConnection connect(int cic) {
                return new Watched(cic, driver.connect(cic));
            }

            @Override
            public int openConnections() {
                return driver.openConnections();
            }
        };
    }

    private final class Watched implements MediaConnection {
        private final int cic;
        private final MediaConnection real;
        private boolean closed;

        Watched(int cic, MediaConnection real) {
            this.cic = cic;
            this.real = real;
        }

        @Override
        public MediaAddress localAddress() {
            return real.localAddress();
        }

        @Override
        public void join(MediaStream stream) {
            hear(stream.receives() ? rtpFrom(stream.remote().port()) : SILENCE);
            streams.put(cic, stream);
        }

        @Override
        public void playRingingTone() {
            hear(RINGING_TONE);
            streams.remove(cic);
        }

        @Override
        public void close() {
            if (!closed) {
                heard.remove(cic);
                streams.remove(cic);
            }
            closed = true;
            real.close();
        }

        private void hear(String sound) {
            assertThat(closed).as("a closed connection is used").isFalse();
            heard.put(cic, sound);
        }
    }
}
