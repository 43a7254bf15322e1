package org.openmgcf.tools.exchange;

import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.sigtran.mtp.PointCode;

/** Gateway configurations that differ only in their links and trunks. */
final class Configs {
    static final String LINK = "{name: a, transport: tcp, remote: 127.0.0.1:2905}";
    static final String TRUNK = trunk("pstn", 2, "1-2");

    private Configs() {}

    static String trunk(String name, int pointCode, String circuits) {
        return "{name: %s, point-code: %d, circuits: %s, media: {type: static, address: 127.0.0.1, first-port: 40000}}"
                .formatted(name, pointCode, circuits);
    }

    static String yaml(String links, String trunks) {
        return """
                sip:
                  listen: [udp://127.0.0.1:0]
                  domain: ims.example.net
                  peers: [{name: ims, address: "udp://127.0.0.1:5070"}]
                ss7: {point-code: 1, links: [%s]}
                trunks: [%s]
                numbering: {country-code: 49}
                routes: [{from: ims, prefix: "+", to: [pstn]}]
                """.formatted(links, trunks);
    }

    static FarEnd farEnd(String links) {
        return new FarEnd(GatewayConfig.parse("test", yaml(links, TRUNK)), PointCode.parse("2"));
    }
}
