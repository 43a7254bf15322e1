package org.openmgcf.mgcf.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openmgcf.isup.circuit.CircuitCall;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The services of one call, consulted in order. */
public final class Services {
    private static final Logger LOG = LoggerFactory.getLogger(Services.class);

    private final Call call;
    /** Never changed in place, because the set-up may end while they are being told. */
    private List<Service> all = List.of();

    Services(Call call) {
        this.call = call;
    }

    void add(List<Service> more) {
        var longer = new ArrayList<>(all);
        longer.addAll(more);
        all = List.copyOf(longer);
    }

    /** The call has been answered. */
    public void endSetUp() {
        var lasting = new ArrayList<>(all);
        lasting.removeIf(Service::endsWithSetUp);
        all = List.copyOf(lasting);
    }

    /** The first reason to refuse the call that this INVITE asks for. */
    public Optional<Clearing> objectionTo(SipRequest invite) {
        return first(service -> service.objectionTo(invite));
    }

    /** The first reason not to offer this IAM's call to the SIP leg's peer. */
    public Optional<Clearing> objectionTo(IsupMessage iam) {
        return first(service -> service.objectionTo(iam));
    }

    /** The draft with what each service makes of the SIP message. An addition that leaves no room is dropped. */
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        IsupMessage message = draft;
        for (Service service : active()) {
            IsupMessage amended = service.toIsup(source, message);
            if (amended.equals(message) || CircuitCall.canCarry(amended)) {
                message = amended;
            } else {
                LOG.warn(
                        "{} {} is sent without what {} adds, which is too long",
                        call,
                        draft.type(),
                        service.getClass().getSimpleName());
            }
        }
        return message;
    }

    /** The draft with what each service makes of the ISUP message. */
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        SipDraft message = draft;
        for (Service service : active()) {
            message = service.toSip(source, message);
        }
        return message;
    }

    /** The Request-URI with what each service makes of the IAM. */
    public SipUri toTarget(IsupMessage iam, SipUri draft) {
        SipUri target = draft;
        for (Service service : active()) {
            target = service.toTarget(iam, target);
        }
        return target;
    }

    /** Whether a service keeps the answer from the exchange for now. It runs {@code proceed} when it has done. */
    public boolean delayAnswer(SipResponse success, Runnable proceed) {
        return any(service -> service.delaysAnswer(success, proceed));
    }

    void tell(Consumer<Service> news) {
        active().forEach(news);
    }

    /** Even those that stand aside at present, which may have a timer left. */
    void tellCleared(Clearing clearing) {
        all.forEach(service -> service.onCleared(clearing));
    }

    boolean any(Predicate<Service> takes) {
        for (Service service : active()) {
            if (takes.test(service)) {
                return true;
            }
        }
        return false;
    }

    <T> Optional<T> first(Function<Service, Optional<T>> question) {
        for (Service service : active()) {
            Optional<T> answer = question.apply(service);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private List<Service> active() {
        var active = new ArrayList<Service>(all.size());
        for (Service service : all) {
            if (service.isActive()) {
                active.add(service);
            }
        }
        return active;
    }
}
