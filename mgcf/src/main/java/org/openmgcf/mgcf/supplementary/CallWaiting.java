package org.openmgcf.mgcf.supplementary;

import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.config.Supplement;
import org.openmgcf.mgcf.mapping.IsupDrafts;
import org.openmgcf.mgcf.mapping.Progress;
import org.openmgcf.sip.header.Parameterized;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.Status;

/** Tells the caller that the called party is busy with another call, and is being alerted (TS 29.163 7.5.12). */
record CallWaiting(Call call) implements Service {
    private static final String ALERT_INFO = "Alert-Info";
    private static final String WAITING = "<urn:alert:service:call-waiting>";

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public boolean isActive() {
        return call.sip().peer().maps(Supplement.CALL_WAITING);
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        return source.type().isProgress() && source.notifications().contains(Notification.CALL_IS_WAITING)
                ? draft.withStatus(Status.RINGING).with(ALERT_INFO, WAITING)
                : draft;
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        boolean waiting = Progress.isAlerting(draft)
                && source.headers().elements(ALERT_INFO).stream()
                        .anyMatch(info -> Parameterized.parse(info).is(WAITING));
        return waiting ? IsupDrafts.withNotification(draft, Notification.CALL_IS_WAITING) : draft;
    }
}
