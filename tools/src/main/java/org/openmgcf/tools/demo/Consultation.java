package org.openmgcf.tools.demo;

import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPResponse;
import java.util.Optional;
import java.util.function.Predicate;
import javax.sip.message.Request;
import javax.sip.message.Response;

/** A call from Alice to Carol. It stays within the SIP network, so the gateway and the ladder do not see it. */
final class Consultation {
    private final Ims ims;
    private final Patience patience;
    private final SipCall alice;
    private final SipCall carol;

    /** Returns when the two are talking. */
    Consultation(Ims ims, Patience patience) {
        this.ims = ims;
        this.patience = patience;
        alice = new SipCall(ims, Numbers.ALICE, Optional.empty());
        carol = new SipCall(ims, Numbers.CAROL, Optional.empty());
        alice.invite(Numbers.CAROL, ims.port());
        accept(carol, Request.INVITE);
        alice.acknowledge();
        await(Request.ACK, message -> true);
    }

    /** What names this call to Carol. */
    String replaces() {
        return alice.replaces();
    }

    void carolHangsUp() {
        carol.bye();
        accept(alice, Request.BYE);
    }

    private void accept(SipCall end, String method) {
        end.receive(await(method, message -> !(message instanceof SIPResponse)));
        end.respond(method, Response.OK);
        await(method, message -> message instanceof SIPResponse response && response.isFinalResponse());
    }

    private Ims.Received await(String method, Predicate<SIPMessage> kind) {
        return patience.require(
                method + " between Alice and Carol",
                () -> ims.take(kind.and(message ->
                        alice.includes(message) && message.getCSeq().getMethod().equals(method))));
    }
}
