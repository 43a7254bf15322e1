package org.openmgcf.mgcf.config;

import java.util.List;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.sigtran.LinkSettings;
import org.openmgcf.sigtran.mtp.NetworkIndicator;
import org.openmgcf.sigtran.mtp.PointCode;

/** The section {@code ss7}. */
public record Ss7Config(PointCode pointCode, NetworkIndicator network, List<LinkSettings> links) {

    static Ss7Config read(Value value) {
        Section ss7 = value.section("point-code", "network-indicator", "links");
        var names = new Names();
        return new Ss7Config(
                pointCode(ss7.required("point-code", "1")),
                ss7.get("network-indicator", key -> key.choice(NetworkIndicator.class), NetworkIndicator.NATIONAL),
                ss7.required("links", "[{name: stp-a, remote: 127.0.0.1:2905}]")
                        .nonEmptyList(link -> LinkSection.read(link, names)));
    }

    static PointCode pointCode(Value value) {
        try {
            return PointCode.parse(value.text());
        } catch (IllegalArgumentException e) {
            throw value.isNot(
                    "a 14-bit ITU point code", "Write a number up to 16383, or zone-area-point up to 7-255-7.");
        }
    }
}
