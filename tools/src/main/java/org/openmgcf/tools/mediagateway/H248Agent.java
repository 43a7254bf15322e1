package org.openmgcf.tools.mediagateway;

import java.util.ArrayList;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.h248.Action;
import org.openmgcf.media.h248.Command;
import org.openmgcf.media.h248.Descriptor;
import org.openmgcf.media.h248.ErrorDescriptor;
import org.openmgcf.media.h248.H248Message;
import org.openmgcf.media.h248.H248Parser;
import org.openmgcf.media.h248.TextForm;
import org.openmgcf.media.h248.Token;
import org.openmgcf.media.h248.Transaction;
import org.openmgcf.media.h248.Transaction.Reply;
import org.openmgcf.media.h248.Transaction.Request;

/** The gateway's end of H.248's messages and transactions (RFC 3525 8). It writes the long form. */
final class H248Agent implements Agent {

    private final ControllerLink link;
    private final String mid;
    private final H248Contexts contexts;

    H248Agent(ControllerLink link, Relay relay, String mid) {
        this.link = link;
        this.mid = mid;
        this.contexts = new H248Contexts(relay);
    }

    /** RFC 3525 11.3: a registration is written in version 1, and offers the highest. */
    @Override
    public void announce() {
        Command restart = Command.of(
                Token.SERVICE_CHANGE,
                Command.ROOT,
                Descriptor.of(
                        Token.SERVICES,
                        Descriptor.of(Token.METHOD, Token.RESTART),
                        Descriptor.of(Token.REASON, Descriptor.quote("901 Cold Boot")),
                        Descriptor.of(Token.VERSION, String.valueOf(H248Message.HIGHEST_VERSION))));
        link.announce(id -> encode(1, Request.of(id, Action.of(Action.NULL, restart))));
    }

    @Override
    public void onDatagram(Octets datagram) {
        try {
            H248Message message = H248Parser.parse(datagram);
            for (Transaction transaction : message.transactions()) {
                if (transaction instanceof Request request) {
                    link.onCommand(request.id(), () -> answer(request, message.version()));
                } else if (transaction instanceof Reply reply
                        && reply.anyError().isEmpty()) {
                    link.onReply(reply.id());
                }
            }
        } catch (MalformedMessageException e) {
            link.reportMalformed(e);
            link.send(H248Message.failed(1, mid, new ErrorDescriptor(400, "Syntax error in message"))
                    .encode(TextForm.LONG));
        }
    }

    private Octets answer(Request request, int version) {
        if (version < 1 || version > H248Message.HIGHEST_VERSION) {
            return encode(
                    H248Message.HIGHEST_VERSION,
                    Reply.failed(request.id(), new ErrorDescriptor(406, "Version not supported")));
        }
        var results = new ArrayList<Action>();
        for (Action action : request.actions()) {
            results.addAll(contexts.perform(action));
            if (results.get(results.size() - 1).error().isPresent()) {
                break;
            }
        }
        return encode(version, new Reply(request.id(), false, results, Optional.empty()));
    }

    private Octets encode(int version, Transaction transaction) {
        return H248Message.of(version, mid, transaction).encode(TextForm.LONG);
    }
}
