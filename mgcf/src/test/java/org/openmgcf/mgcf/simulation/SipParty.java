package org.openmgcf.mgcf.simulation;

import static java.time.Duration.ofMillis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A SIP phone with one dialog. It does what the run tells it to, and reacts to the gateway by itself. */
final class SipParty {
    enum State {
        CALLING,
        RINGING,
        TALKING,
        GONE
    }

    private static final List<Integer> FAILURES = List.of(302, 404, 480, 486, 488, 503, 603);

    final Audio audio;
    private final World world;
    private final Transactions transactions;
    private final String callId;
    private final String tag;
    private final String allow;
    private State state = State.GONE;
    private String number;
    private String local;
    private String remote;
    private String farIdentity = "";
    private int sequence;
    private int remoteSequence;
    private Text invite;
    private boolean inviting;
    private boolean owesOffer;

    SipParty(World world, Network network, String callId) {
        this.world = world;
        this.transactions = new Transactions(world, network);
        this.callId = callId;
        this.tag = "tag-" + world.nextSerial();
        this.allow = "Allow: INVITE, ACK, CANCEL, BYE, NOTIFY" + (world.chance(50) ? ", UPDATE" : "");
        this.audio = new Audio(newPort());
        this.number = world.newIdentity(World.SIP_PARTIES);
        this.local = (isPrivate() ? "<sip:anonymous@anonymous.invalid>" : "<tel:" + number + ">") + ";tag=" + tag;
        this.remote = "<sip:" + world.newNumber(World.TELEPHONES) + "@ims.example.net>";
    }

    boolean is(State wanted) {
        return state == wanted;
    }

    /** The latest P-Asserted-Identity that the gateway gave. */
    String farIdentity() {
        return farIdentity;
    }

    String replaces() {
        return callId + ";to-tag=" + gatewayTag() + ";from-tag=" + tag;
    }

    String targetDialog() {
        return callId + ";local-tag=" + tag + ";remote-tag=" + gatewayTag();
    }

    /** @param replaces the header, or empty for a new call */
    void call(String replaces, Outcome ifAnswered) {
        state = State.CALLING;
        String charging = "P-Charging-Vector: icid-value=" + callId;
        invite = request("INVITE", world.chance(85) ? audio.offer() : "", identity(), allow, charging, replaces);
        sendInvite(invite, response -> {
            if (response.status() == 200 && state == State.CALLING) {
                world.count(ifAnswered);
                state = State.TALKING;
            } else {
                state = State.GONE;
            }
        });
    }

    void hangUp() {
        State before = state;
        state = State.GONE;
        switch (before) {
            case CALLING -> {
                world.count(Outcome.CALL_CANCELLED);
                transactions.request(invite.sibling("CANCEL", invite.header("To")), response -> {});
            }
            case RINGING -> respond(invite, world.oneOf(FAILURES), "");
            case TALKING -> sendBye();
            case GONE -> {}
        }
    }

    void holdOrRetrieve() {
        audio.holding = !audio.holding;
        owesOffer = true;
        offerIfOwed();
    }

    /** Third-party call control: a re-INVITE without SDP, whose ACK has someone else's answer. */
    void becomeSomeoneElse() {
        if (!inviting) {
            number = world.newIdentity(World.SIP_PARTIES);
            sendInvite(request("INVITE", "", identity()), response -> {
                if (response.status() == 200) {
                    world.count(Outcome.THIRD_PARTY_TRANSFER);
                    audio.port = newPort();
                    audio.holding = false;
                }
            });
        }
    }

    void refer(String target, String header, Runnable onAccepted) {
        String referrer = "Referred-By: <tel:" + number + ">" + (isPrivate() ? "\r\nPrivacy: user" : "");
        transactions.request(request("REFER", "", "Refer-To: <" + target + ">", referrer, header), response -> {
            if (response.status() == 202) {
                onAccepted.run();
            } else if (response.status() >= 300) {
                world.count(Outcome.REFER_REFUSED);
            }
        });
    }

    /** After an outage, which may have swallowed a BYE for good, it asks whether the dialog is still there. */
    void probe() {
        transactions.request(request("OPTIONS", ""), response -> state = response.status() == 481 ? State.GONE : state);
    }

    void receive(Text message) {
        transactions.receive(message, request -> {
            if (request.startsCall()) {
                onCall(request);
            } else if (request.method().equals("CANCEL")) {
                onGatewayLeaving(request, state == State.RINGING);
            } else if (request.sequence() < remoteSequence) {
                // RFC 3261 12.2.2: a later request has overtaken this one.
                respond(request, 500, "");
            } else {
                remoteSequence = request.sequence();
                onRequestInDialog(request);
            }
        });
    }

    private void onCall(Text request) {
        invite = request;
        local = request.header("To") + ";tag=" + tag;
        remote = request.header("From");
        noteIdentity(request);
        if (world.chance(5)) {
            return;
        }
        state = State.RINGING;
        String answer = audio.answer(request.body());
        int progress = world.oneOf(List.of(100, 180, 180, 183));
        respond(request, progress, progress == 183 ? answer : "", allow);
        world.later(() -> {
            if (state == State.RINGING && world.chance(75)) {
                world.count(request.header("Referred-By").isEmpty() ? Outcome.CALL_FROM_ISUP : Outcome.TARGET_ANSWERED);
                state = State.TALKING;
                respond(request, 200, answer, identity(), allow);
            } else if (state == State.RINGING) {
                hangUp();
            }
        });
    }

    private void onRequestInDialog(Text request) {
        boolean offers = !request.body().isEmpty();
        if (request.method().equals("NOTIFY")) {
            respond(request, 200, "");
            onReport(new Text(request.body()).status());
        } else if (state == State.GONE) {
            respond(request, 481, "");
        } else if (request.method().equals("BYE")) {
            onGatewayLeaving(request, true);
        } else if (offers && inviting) {
            world.count(Outcome.GLARE);
            respond(request, 491, "");
        } else {
            noteIdentity(request);
            respond(request, 200, offers ? audio.answer(request.body()) : "");
        }
    }

    private void onGatewayLeaving(Text request, boolean inTime) {
        respond(request, 200, "");
        if (state == State.RINGING) {
            respond(invite, 487, "");
        }
        state = inTime ? State.GONE : state;
    }

    /** After a success most transferors hang up, and the rest leave that to the gateway. */
    private void onReport(int status) {
        switch (status) {
            case 100, 180 -> {}
            case 200 -> world.later(world.chance(60) ? this::hangUp : () -> {});
            case 408 -> world.count(Outcome.TARGET_TIMED_OUT);
            case 482 -> world.count(Outcome.LOOP_FOUND);
            case 487 -> world.count(Outcome.TRANSFER_ABANDONED);
            default -> world.count(Outcome.TARGET_FAILED);
        }
    }

    private void offerIfOwed() {
        if (owesOffer && !inviting && state == State.TALKING) {
            owesOffer = false;
            sendInvite(request("INVITE", audio.offer()), response -> owesOffer |= response.status() != 200);
        }
    }

    private void sendInvite(Text request, Consumer<Text> onFinalResponse) {
        inviting = true;
        transactions.request(request, response -> {
            if (response.status() < 200) {
                return;
            }
            inviting = false;
            onFinalResponse.accept(response);
            if (response.status() == 200) {
                confirm(request, response);
            } else if (response.status() == 408 || response.status() == 481) {
                hangUp();
            }
            world.clock.schedule(ofMillis(world.below(4000)), this::offerIfOwed);
        });
    }

    private void confirm(Text request, Text success) {
        remote = success.header("To");
        noteIdentity(success);
        audio.take(success.body());
        String answer = request.body().isEmpty() ? audio.answer(success.body()) : "";
        transactions.acknowledge(request("ACK", request.sequence(), answer));
        if (state == State.GONE && request.startsCall()) {
            sendBye();
        }
    }

    /** It waits for the ACK (RFC 3261 15), and it insists, because nothing else would tell the gateway. */
    private void sendBye() {
        if (transactions.awaitsAck()) {
            world.clock.schedule(ofMillis(100), this::sendBye);
            return;
        }
        transactions.request(request("BYE", ""), response -> {
            if (response.status() == 408 || response.status() == 500) {
                sendBye();
            }
        });
    }

    private void respond(Text request, int status, String sdp, String... headers) {
        transactions.respond(request.response(status, tag, sdp, headers), status == 200 ? this::hangUp : () -> {});
    }

    private Text request(String method, String sdp, String... more) {
        return request(method, ++sequence, sdp, more);
    }

    private Text request(String method, int cseq, String sdp, String... more) {
        var headers = new ArrayList<>(List.of(
                "Via: SIP/2.0/UDP 127.0.0.1:5070;branch=z9hG4bK-" + world.nextSerial(),
                "From: " + local,
                "To: " + remote,
                "Call-ID: " + callId,
                "CSeq: " + cseq + " " + method,
                "Max-Forwards: 70"));
        headers.addAll(List.of(more));
        String uri = gatewayTag().isEmpty() ? Text.between(remote, "<", ">") : "sip:127.0.0.1:5060";
        return Text.of(method + " " + uri + " SIP/2.0", headers, sdp);
    }

    private void noteIdentity(Text message) {
        String asserted = message.header("P-Asserted-Identity");
        farIdentity = asserted.isEmpty() ? farIdentity : asserted;
    }

    private String identity() {
        return "P-Asserted-Identity: <tel:" + number + ">" + (isPrivate() ? "\r\nPrivacy: id" : "");
    }

    private boolean isPrivate() {
        return number.startsWith(World.RESTRICTED);
    }

    private String gatewayTag() {
        return Text.between(remote, ";tag=", ";");
    }

    private int newPort() {
        return 2 * world.nextSerial();
    }

    @Override
    public String toString() {
        return callId;
    }
}
