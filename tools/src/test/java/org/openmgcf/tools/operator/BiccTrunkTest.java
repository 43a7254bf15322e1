package org.openmgcf.tools.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openmgcf.tools.peers.Await;

class BiccTrunkTest {
    private static final String TRUNK = "{name: %s, protocol: bicc, point-code: %d, circuits: %s, selection: ascending,"
            + " media: {address: 192.0.2.%2$d, first-port: 40000, bearer-port: 50000}}";

    @TempDir
    Path folder;

    @Test
    void mapOfAMillionCodesIsSmallAndShowsTheOneThatIsBlocked() throws IOException {
        try (var site = new Site(folder, Site.TRUNK + ", " + TRUNK.formatted("msc", 3, "1-1000000"), "", "")) {
            Await.until(() -> assertThat(site.mgcf("show links")).contains("cannot reach point code 3"));
            site.mgcf("block msc 765432");

            JsonNode cells = Http.ask(site.adminPort(), "GET /api/circuit-map?trunk=msc&cells=1000", "")
                    .json()
                    .at("/0/cells");

            assertThat(cells).hasSize(1000);
            assertThat(cells.get(765).toString().replace("\"", ""))
                    .isEqualTo("{first:765001,last:766000,conditions:{blocked:1,unavailable:999}}");
            assertThat(site.mgcf("show circuits msc --condition blocked"))
                    .hasLineCount(2)
                    .contains("msc 765432 blocked");
        }
    }

    @Test
    void callOnAFourOctetCodeHasItsLadder() throws IOException {
        try (var site = new Site(folder, TRUNK.formatted("pstn", 2, "4000000001-4000000004"), "", "")) {
            site.caller.calls(Site.TELEPHONE);
            assertThat(site.mgcf("release pstn 4000000001")).startsWith("Released 1 call");
            site.caller.isHungUpOn();
            site.awaitNothingLeft();

            assertThat(site.mgcf("show call 1"))
                    .containsSubsequence("to BICC point code 2 IAM CIC 4000000001", "APM", "ANM", "REL", "RLC");
            assertThat(site.mgcf("route " + Site.TELEPHONE)).contains("4 circuits free", "Called party number");
        }
    }

    @Test
    void routeSaysThatFreeCodesHaveNoMedia() throws IOException {
        try (var site = new Site(folder, TRUNK.formatted("pstn", 2, "1-4").replace("50000", "40002"), "", "")) {
            site.caller.calls(Site.TELEPHONE);

            assertThat(site.mgcf("route " + Site.TELEPHONE))
                    .contains("its media gateway is out of service, or full", "no destination can take a call now");

            site.mgcf("release 1");
            site.caller.isHungUpOn();
            site.awaitNothingLeft();
        }
    }
}
