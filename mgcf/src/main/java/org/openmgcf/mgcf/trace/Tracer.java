package org.openmgcf.mgcf.trace;

import java.util.Optional;
import java.util.function.Function;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.wire.IsupTransfer;

/** Keeps the messages of calls. It must be the gateway's tap, and its {@link #calls} the gateway's call observer. */
public final class Tracer implements Tap {
    private final Function<String, Optional<TrunkConfig>> trunks;
    private final Conversations conversations;
    private final Traces traces;
    private final CallLog calls;
    private long sequence;

    /** @param bufferSize in octets */
    public Tracer(long bufferSize, Function<String, Optional<TrunkConfig>> trunks) {
        this.trunks = trunks;
        conversations = new Conversations(bufferSize);
        traces = new Traces(conversations.shelf(Keeping.TRACED), trunks);
        calls = new CallLog(conversations, traces, trunks);
    }

    public CallLog calls() {
        return calls;
    }

    public Traces traces() {
        return traces;
    }

    /** The tap for the transfer server's sockets. */
    public Tap serverTap() {
        return wire -> conversations.fileSip(new Tapped(++sequence, wire), Subject.ServerDialog::new);
    }

    /** How much of the buffer is in use, in octets. */
    public long size() {
        return conversations.size();
    }

    @Override
    public void onMessage(WireMessage wire) {
        var message = new Tapped(++sequence, wire);
        switch (wire.protocol()) {
            case SIP -> conversations.fileSip(message, Subject.Dialog::new);
            case MGCP, H248 -> conversations.fileMedia(message);
            default -> IsupTransfer.in(wire).ifPresent(transfer -> fileIsup(message, transfer));
        }
    }

    @Override
    public void onMediaCommand(String trunk, long cic, long transaction) {
        trunks.apply(trunk)
                .ifPresent(config -> conversations.announceMediaCommand(Subject.Circuit.of(config, cic), transaction));
    }

    private void fileIsup(Tapped message, IsupTransfer transfer) {

        transfer.userPart().headingOf(transfer.octets()).ifPresent(heading -> {
            var circuit = new Subject.Circuit(
                    transfer.userPart(),
                    transfer.farEnd(message.direction()),
                    heading.cic().value());
            boolean inCall = conversations.fileIsup(message, circuit, heading.type());
            traces.fileIsup(message, transfer, circuit, inCall);
        });
    }
}
