package org.openmgcf.mgcf.negotiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Octets;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.mgcf.mapping.Payloads;
import org.openmgcf.sip.sdp.Direction;
import org.openmgcf.sip.sdp.MediaDescription;
import org.openmgcf.sip.sdp.SdpWriter;

/** The offers and answers of one SIP dialog. A description that is refused changes nothing. */
public final class Negotiation {
    private static final int CIRCUIT_KILOBITS_PER_SECOND = 64;

    /** The part of a description that is ours to decide. */
    record Local(MediaAddress address, boolean holding) {}

    /**
     * An offer of ours. It changes nothing until it is answered, so it may be refused or never sent.
     *
     * @param revealsHold whether an answer that will not receive can only mean that the peer holds
     */
    public record Offer(Octets description, Local local, boolean revealsHold) {}

    private final SdpWriter writer;
    private List<Codec> codecs;
    private List<MediaFormat> bearer = List.of();
    private boolean events;
    private Local wanted;
    private Local agreed;
    private Direction direction = Direction.INACTIVE;
    private List<MediaDescription> remote = List.of();
    private @Nullable Choice choice;
    private @Nullable Preconditions preconditions;
    private boolean remoteHolds;

    /**
     * @param codecs those that the call may use, the most preferred first
     * @param events whether DTMF can travel as telephone-event
     */
    public Negotiation(long sessionId, MediaAddress address, List<Codec> codecs, boolean events) {
        this.events = events;
        this.writer = new SdpWriter(sessionId, address.host(), CIRCUIT_KILOBITS_PER_SECOND);
        this.codecs = codecs;
        this.wanted = new Local(address, false);
        this.agreed = wanted;
    }

    /** The codec that an answer to this offer would have. */
    public static Optional<Codec> codecFor(List<MediaDescription> offer, List<Codec> codecs) {
        return Choice.from(offer, codecs).map(choice -> choice.format().codec());
    }

    /** Those of the codecs that the stream which an answer would keep has, as it writes them. */
    public static List<MediaFormat> formatsIn(List<MediaDescription> offer, List<Codec> codecs) {
        return Choice.from(offer, codecs).stream()
                .flatMap(chosen -> codecs.stream().flatMap(codec -> Formats.find(codec, chosen.section()).stream()))
                .toList();
    }

    public static boolean hasUnmetPreconditions(List<MediaDescription> offer, List<Codec> codecs) {
        return Choice.from(offer, codecs)
                .flatMap(choice -> Preconditions.of(choice.section()))
                .filter(stated -> !stated.met())
                .isPresent();
    }

    /** Makes our offers say that we know of preconditions. */
    public void offerPreconditions() {
        preconditions = Preconditions.UNKNOWN;
    }

    /** The call has moved to another circuit, or the media gateway has chosen its address. */
    public void moveTo(MediaAddress address, List<Codec> newCodecs, boolean newEvents) {
        events = newEvents;
        wanted = new Local(address, wanted.holding());
        codecs = newCodecs;
        bearer = List.of();
    }

    /** These are the codecs from now on, each with the modes that a BICC bearer allows it. */
    public void followBearer(List<MediaFormat> formats) {
        bearer = formats;
        codecs = formats.stream().map(MediaFormat::codec).toList();
    }

    public void hold(boolean holding) {
        wanted = new Local(wanted.address(), holding);
    }

    /** Whether the peer has yet to learn of a move, a codec that has gone, a hold or a retrieval. */
    public boolean needsOffer() {
        return !wanted.equals(agreed)
                || (choice != null && !isStillUsable(choice.format()))
                || (wanted.holding() && direction.receives());
    }

    /** An offer that respects the peer's hold: holding turns recvonly into inactive (RFC 3264 8.4). */
    public Offer offer() {
        return offer(Direction.of(!remoteHolds, !wanted.holding()));
    }

    /** For an INVITE without SDP, whose answer may come from a new party: all that we can do (RFC 6337 5.3). */
    public Offer fullOffer() {
        return offer(Direction.of(true, !wanted.holding()));
    }

    /** Takes the answer to an offer, and tells whether it leaves a stream. */
    public boolean accept(Offer offer, List<MediaDescription> answer) {
        Optional<Choice> chosen = choiceInAnswer(answer);
        if (chosen.isEmpty()) {
            return false;
        }
        remoteHolds = (remoteHolds || offer.revealsHold())
                && !chosen.get().direction().receives();
        adopt(answer, chosen.get(), offer.local());
        agreed = offer.local();
        return true;
    }

    /** Takes the answer to a repeat of our latest description, which can move the peer's stream but holds nobody. */
    public void acceptRefresh(List<MediaDescription> answer) {
        choiceInAnswer(answer).ifPresent(chosen -> {
            remote = answer;
            choice = chosen;
        });
    }

    /** Empty if nothing in the offer can be used. */
    public Optional<Octets> answer(List<MediaDescription> offer) {
        return Choice.from(offer, preferringCurrent()).map(found -> {
            Choice chosen = found.with(Payloads.narrowedTo(bearer, found.format()));
            // The first description may be inactive only for its preconditions, and a refresh changes nothing.
            if (choice != null && chosen.direction() != choice.direction()) {
                remoteHolds = !chosen.direction().receives();
            }
            adopt(offer, chosen, wanted);
            // An answer can narrow the direction but not widen it, so a retrieval still needs an offer.
            agreed = agreed.holding() ? new Local(wanted.address(), true) : wanted;
            return write(
                    new Formats(
                            List.of(chosen.format()), eventsIn(chosen).stream().toList()),
                    direction);
        });
    }

    /** As last agreed. */
    public Optional<MediaStream> stream() {
        return Optional.ofNullable(choice)
                .map(chosen -> new MediaStream(
                        new MediaAddress(
                                chosen.section().host(), chosen.section().port()),
                        chosen.format(),
                        eventsIn(chosen),
                        direction.sends(),
                        direction.receives()));
    }

    public boolean remoteHolds() {
        return remoteHolds;
    }

    public boolean preconditionsMet() {
        return preconditions == null || preconditions.met();
    }

    private boolean isStillUsable(MediaFormat format) {
        return codecs.contains(format.codec())
                && Payloads.heldTo(bearer, format).equals(format);
    }

    /** The modes that we offered hold, whether the answer repeats them or not. */
    private Optional<Choice> choiceInAnswer(List<MediaDescription> answer) {
        return Choice.from(answer, preferringCurrent())
                .map(found -> found.with(Payloads.heldTo(bearer, found.format())));
    }

    private void adopt(List<MediaDescription> description, Choice chosen, Local local) {
        remote = description;
        choice = chosen;
        direction =
                Direction.of(chosen.direction().receives(), chosen.direction().sends() && !local.holding());
        preconditions = Preconditions.of(chosen.section()).orElse(null);
    }

    private Offer offer(Direction offered) {
        Formats formats = Formats.toOffer(
                        preferringCurrent(), events, Optional.ofNullable(choice).map(Choice::section))
                .heldTo(bearer);
        return new Offer(write(formats, offered), wanted, choice != null && offered == Direction.SENDRECV);
    }

    private Optional<TelephoneEvent> eventsIn(Choice chosen) {
        return events ? Formats.findEvents(chosen.format().codec(), chosen.section()) : Optional.empty();
    }

    private List<Codec> preferringCurrent() {
        var ordered = new ArrayList<>(codecs);
        if (choice != null && ordered.remove(choice.format().codec())) {
            ordered.add(0, choice.format().codec());
        }
        return ordered;
    }

    // RFC 3264 8: a section keeps its place for the whole session, even once it is refused.
    private Octets write(Formats formats, Direction stated) {
        MediaDescription ours = formats.section(
                wanted.address(), stated, preconditions == null ? List.of() : preconditions.attributes());
        if (choice == null) {
            return writer.write(List.of(ours));
        }
        var sections = new ArrayList<>(remote);
        sections.replaceAll(MediaDescription::disabled);
        sections.set(choice.index(), ours);
        return writer.write(sections);
    }
}
