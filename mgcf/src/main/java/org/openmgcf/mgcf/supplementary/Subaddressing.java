package org.openmgcf.mgcf.supplementary;

import java.util.ArrayList;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.AccessTransport;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.ConnectedNumber;
import org.openmgcf.isup.parameter.InformationElement;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.config.Supplement;
import org.openmgcf.mgcf.mapping.IsupDrafts;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;

/** TS 29.163 7.4.5. The calling and connected subaddress ride on P-Asserted-Identity, and so share its privacy. */
record Subaddressing(Call call) implements Service {

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public boolean isActive() {
        return call.sip().peer().maps(Supplement.SUBADDRESS);
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        var elements = new ArrayList<InformationElement>();
        if (source instanceof SipRequest invite && draft.type() == MessageType.IAM) {
            Subaddresses.in(invite.uri())
                    .ifPresent(called ->
                            elements.add(new InformationElement(InformationElement.CALLED_SUBADDRESS, called)));
        }
        // It goes only where the number does.
        if (draft.find(CallingPartyNumber.class).isPresent()
                || draft.find(ConnectedNumber.class).isPresent()) {
            source.headers().addresses(HeaderNames.P_ASSERTED_IDENTITY).stream()
                    .flatMap(identity -> Subaddresses.in(identity.uri()).stream())
                    .findFirst()
                    .ifPresent(own -> elements.add(new InformationElement(sendersElement(draft), own)));
        }
        return IsupDrafts.withAccessElements(draft, elements);
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        return subaddress(source, sendersElement(source))
                .flatMap(content -> draft.headers()
                        .address(HeaderNames.P_ASSERTED_IDENTITY)
                        .flatMap(identity -> added(identity.uri(), content)))
                .map(uri -> draft.without(HeaderNames.P_ASSERTED_IDENTITY)
                        .with(HeaderNames.P_ASSERTED_IDENTITY, NameAddress.of(uri)))
                .orElse(draft);
    }

    @Override
    public SipUri toTarget(IsupMessage iam, SipUri draft) {
        return subaddress(iam, InformationElement.CALLED_SUBADDRESS)
                .flatMap(content -> added(draft, content))
                .orElse(draft);
    }

    private Optional<SipUri> added(Uri uri, Octets content) {
        return uri.telephoneSubscriber()
                .map(number -> call.context().numbers().uriOf(Subaddresses.added(number, content)));
    }

    private static int sendersElement(IsupMessage message) {
        return message.type() == MessageType.IAM
                ? InformationElement.CALLING_SUBADDRESS
                : InformationElement.CONNECTED_SUBADDRESS;
    }

    private static Optional<Octets> subaddress(IsupMessage message, int identifier) {
        return message.find(AccessTransport.class)
                .flatMap(transport -> transport.find(identifier))
                .map(InformationElement::content);
    }
}
