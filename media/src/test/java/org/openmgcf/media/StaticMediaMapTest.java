package org.openmgcf.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StaticMediaMapTest {
    final StaticMediaMap map = new StaticMediaMap("192.0.2.1", 40000, List.of(Codec.PCMA));

    @Test
    void circuitHasFirstPortPlusTwiceItsCode() {
        assertThat(map.connect(17).localAddress()).isEqualTo(new MediaAddress("192.0.2.1", 40034));
    }

    @Test
    void closingTwiceFreesOnlyItsOwnConnection() {
        MediaConnection first = map.connect(1);
        map.connect(2);
        first.close();
        first.close();
        assertThat(map.openConnections()).isOne();
    }
}
