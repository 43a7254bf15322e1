package org.openmgcf.sip.session;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

/** Keeps what a session's listener hears. */
class RecordingListener implements SessionListener {
    final List<String> events = new ArrayList<>();
    Ending ending;
    SipRequest ack;
    SipRequest prack;
    boolean understandsInfo;
    Modification modification;
    Referral referral;
    IncomingSession replacement;

    @Override
    public void onProgress(SipResponse response) {
        events.add("progress " + response.status());
    }

    @Override
    public void onAnswered(SipResponse response) {
        events.add("answered");
    }

    @Override
    public void onProgressAcknowledged(SipRequest received) {
        prack = received;
        events.add("progress acknowledged");
    }

    @Override
    public boolean onInfo(SipRequest info) {
        events.add("info");
        return understandsInfo;
    }

    @Override
    public void onConfirmed(SipRequest received) {
        ack = received;
        events.add("confirmed");
    }

    @Override
    public void onModification(Modification received) {
        modification = received;
        events.add("modification");
    }

    @Override
    public void onModificationConfirmed(Modification confirmed, SipRequest received) {
        ack = received;
        events.add("modification confirmed");
    }

    @Override
    public void onRefreshAnswered(SipResponse response) {
        events.add("refresh answered");
    }

    @Override
    public void onReferral(Referral received) {
        referral = received;
        events.add("referral");
    }

    @Override
    public SessionListener onReplacement(IncomingSession received) {
        replacement = received;
        events.add("replacement");
        return new RecordingListener();
    }

    @Override
    public void onEnded(Ending how) {
        ending = how;
        events.add("ended");
    }
}
