package org.openmgcf.media.mgcp;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.openmgcf.media.Codec;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.control.CodecChoice;
import org.openmgcf.media.control.MediaDescription;
import org.openmgcf.media.control.Refusal;

/** One connection on a trunk endpoint, which is the circuit. */
final class EndpointConnection implements MgcpConnection {
    private static final int ONLY = 0;

    private final MgcpCall call;
    private final boolean telephoneEvents;
    private Optional<MediaAddress> address = Optional.empty();
    private String mode = "inactive";
    private boolean mayBeRinging;

    EndpointConnection(MgcpCall call, boolean telephoneEvents) {
        this.call = call;
        this.telephoneEvents = telephoneEvents;
    }

    @Override
    public MgcpCall call() {
        return call;
    }

    @Override
    public void create(List<Codec> codecs, Consumer<LocalMedia> created, Consumer<Refusal> failed) {
        var choice = new CodecChoice(codecs);
        String options = options(
                choice.formats(), telephoneEvents && !choice.telephoneEvents().isEmpty());
        Consumer<LocalMedia> usable = local -> {
            address = Optional.of(local.address());
            created.accept(local);
        };
        call.create(
                crcx -> crcx.with("L", options).with("M", mode), sdp -> choice.readAnswer(sdp, usable, failed), failed);
    }

    @Override
    public void join(MediaStream stream, Runnable done, Consumer<Refusal> failed) {
        mode = modeOf(stream);
        String options = options(List.of(stream.format()), stream.events().isPresent());
        call.modify(
                ONLY,
                mdcx -> MgcpCall.withRemote(
                        mdcx.with("L", options).with("M", mode), MediaDescription.of(stream.remote(), stream)),
                sdp -> CodecChoice.readChange(address.orElseThrow(), stream.format(), sdp, done, failed),
                failed);
    }

    @Override
    public void ring(boolean on, Runnable done, Consumer<Refusal> failed) {
        mayBeRinging = true;
        call.signal(
                on ? "G/rt" : "",
                () -> {
                    mayBeRinging = on;
                    done.run();
                },
                failed);
    }

    @Override
    public void loop(boolean on, Runnable done, Consumer<Refusal> failed) {
        call.modify(ONLY, mdcx -> mdcx.with("M", on ? "loopback" : mode), sdp -> done.run(), failed);
    }

    @Override
    public void audit(Runnable done, Consumer<Refusal> lost) {
        call.audit(ONLY, mdcx -> mdcx, MgcpCall::isGone, done, lost);
    }

    @Override
    public void delete(Runnable done, Consumer<Refusal> failed) {
        Runnable delete = () -> call.delete(done, failed);
        if (mayBeRinging) {
            // A signal belongs to the endpoint, and would outlast the connection.
            ring(false, delete, refusal -> delete.run());
        } else {
            delete.run();
        }
    }

    @Override
    public void abandon() {
        call.abandon();
    }

    private static String options(List<MediaFormat> formats, boolean withEvents) {
        if (formats.get(0).codec() == Codec.T38) {
            // RFC 5347's name for it.
            return "a:image/t38";
        }
        return formats.stream()
                .map(format -> format.codec().encodingName())
                .collect(Collectors.joining(";", "p:20, a:", withEvents ? ";telephone-event" : ""));
    }

    private static String modeOf(MediaStream stream) {
        if (stream.sends()) {
            return stream.receives() ? "sendrecv" : "sendonly";
        }
        return stream.receives() ? "recvonly" : "inactive";
    }
}
