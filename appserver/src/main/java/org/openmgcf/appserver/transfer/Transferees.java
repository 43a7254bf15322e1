package org.openmgcf.appserver.transfer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.appserver.b2bua.Draft;
import org.openmgcf.appserver.b2bua.Leg;
import org.openmgcf.appserver.b2bua.Party;
import org.openmgcf.appserver.b2bua.Referral;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;

/** The transferee's server: it remembers each REFER to a served user, and checks the INVITE that follows (4.5.2.7). */
final class Transferees {
    private record Key(String user, String target) {}

    /**
     * What a served user has been asked to do.
     *
     * @param paying whether the user made the call that is transferred (4.5.2.7.3 step 13)
     */
    record Expectation(Optional<String> referredBy, TransferLink link, boolean paying, Timer expiry) {}

    private final Context context;
    private final Map<Key, Expectation> expected = new HashMap<>();

    Transferees(Context context) {
        this.context = context;
    }

    /** 4.5.2.7.2. The result is to follow the REFER. */
    Referral.Observer expect(Referral referral, ServedCall call, Leg transferee, ReferTo referTo) {
        Optional<ServedUser> user = call.userAt(transferee, context.settings());
        if (user.isEmpty() || !referTo.asksFor(Method.INVITE)) {
            return Referral.Observer.NONE;
        }
        var key = new Key(user.get().name(), context.addressOf(referTo.uri()));
        TransferLink link =
                context.newLink(context.addressOf(referral.sender().party().address()), call);
        Runnable lapse = () -> {
            if (take(key).isPresent()) {
                call.setEndedBy(Optional.empty());
            }
        };
        take(key);
        Timer expiry = context.environment().clock().schedule(context.settings().sessionLifetime(), lapse);
        expected.put(
                key,
                new Expectation(
                        referral.request().headers().first(HeaderNames.REFERRED_BY),
                        link,
                        call.isCaller(transferee),
                        expiry));
        call.setEndedBy(Optional.of(link));
        return new Referral.Observer() {
            @Override
            public void onResponse(int status) {
                onReport(status);
            }

            @Override
            public void onReport(int status) {
                if (Status.isFailure(status)) {
                    take(key);
                    call.setEndedBy(Optional.empty());
                }
            }
        };
    }

    /** What this caller was referred to this target with, if it was. */
    Optional<Expectation> find(ServedUser caller, Uri target) {
        return Optional.ofNullable(expected.get(new Key(caller.name(), context.addressOf(target))));
    }

    /** Whether it follows a REFER to a served user. */
    boolean expects(SipRequest invite) {
        if (expected.isEmpty()) {
            return false;
        }
        Party caller = Party.senderOf(invite);
        return SessionCase.of(invite, caller, context.settings())
                .userAt(true, caller, context.settings())
                .flatMap(user -> find(user, invite.uri()))
                .isPresent();
    }

    /** 4.5.2.7.3 step 0. The expectation is used up, unless the INVITE is refused. */
    Headers checked(ServedUser caller, Draft invite, Expectation expectation) throws Refused {
        Headers headers = invite.headers();
        Optional<String> given = headers.first(HeaderNames.REFERRED_BY);
        Optional<String> stored = expectation.referredBy();
        boolean wrong = given.isPresent()
                && stored.isPresent()
                && !addressIn(given.get()).equals(addressIn(stored.get()));
        if (wrong && context.settings().wrongReferredBy() == TransferSettings.WrongReferredBy.REJECT) {
            throw Refused.forbidden("Referred-By is not that of the REFER");
        }
        take(new Key(caller.name(), context.addressOf(invite.target())));
        return stored.map(value -> headers.without(HeaderNames.REFERRED_BY).with(HeaderNames.REFERRED_BY, value))
                .orElse(headers);
    }

    private String addressIn(String referredBy) {
        return NameAddress.parse(referredBy)
                .map(named -> context.addressOf(named.uri()))
                .orElse(referredBy);
    }

    private Optional<Expectation> take(Key key) {
        Optional<Expectation> taken = Optional.ofNullable(expected.remove(key));
        taken.ifPresent(expectation -> expectation.expiry().cancel());
        return taken;
    }
}
