package org.openmgcf.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StaticMediaMapTest {
    static final List<Codec> A_LAW = List.of(Codec.PCMA);

    final StaticMediaMap map = new StaticMediaMap("192.0.2.1", 40000, A_LAW, false);

    @Test
    void circuitHasFirstPortPlusTwiceItsCode() {
        assertThat(map.connect(17, A_LAW, new HeardEvents()).local())
                .contains(new LocalMedia(new MediaAddress("192.0.2.1", 40034), A_LAW));
    }

    @Test
    void closingTwiceFreesOnlyItsOwnConnection() {
        MediaConnection first = map.connect(1, A_LAW, new HeardEvents());
        map.connect(2, A_LAW, new HeardEvents());
        first.close();
        first.close();
        assertThat(map.openConnections()).isOne();
    }
}
