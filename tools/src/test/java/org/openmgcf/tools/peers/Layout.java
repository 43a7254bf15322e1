package org.openmgcf.tools.peers;

import java.nio.file.Path;

/**
 * A gateway on free loopback ports, with one SIP peer and an M3UA link over TCP. T1 is long, because a busy machine
 * would otherwise repeat an INVITE, and SIPp fails a call whose INVITE comes again after its 200.
 *
 * @param protocol the peer's: {@code udp} or {@code tcp}
 * @param rtp the RTP port of circuit 1
 */
public record Layout(String protocol, int sip, int peer, int m3ua, int admin, int rtp) {

    public static Layout over(String protocol) {
        return new Layout(protocol, Ports.free(), Ports.free(), Ports.free(), Ports.free(), Ports.free());
    }

    public String yaml(int circuits) {
        return """
                sip:
                  listen: [%1$s://127.0.0.1:%2$d]
                  domain: ims.example.net
                  peers: [{name: ims, address: "%1$s://127.0.0.1:%3$d"}]
                ss7:
                  point-code: 1
                  links: [{name: stp, transport: tcp, remote: "127.0.0.1:%4$d", routing-context: 1, reconnect: 500ms}]
                trunks:
                  - {name: pstn, point-code: 2, circuits: 1-%5$d, media: {address: 127.0.0.1, first-port: %6$d}}
                numbering: {country-code: 49}
                routes: [{from: ims, to: pstn}, {from: pstn, to: ims}]
                timers: {drain: 1s, sip-t1: 4s}
                admin: {listen: "127.0.0.1:%7$d"}
                """.formatted(protocol, sip, peer, m3ua, circuits, rtp - 2, admin);
    }

    public Path write(Rig rig, int circuits) {
        return rig.write("gateway.yaml", yaml(circuits));
    }
}
