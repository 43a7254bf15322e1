package org.openmgcf.appserver.transfer;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.openmgcf.appserver.b2bua.Application;
import org.openmgcf.appserver.b2bua.BackToBackAgent;
import org.openmgcf.appserver.b2bua.Call;
import org.openmgcf.appserver.b2bua.Ending;
import org.openmgcf.appserver.b2bua.IncomingCall;
import org.openmgcf.appserver.b2bua.Network;
import org.openmgcf.appserver.b2bua.Referral;
import org.openmgcf.core.Environment;
import org.openmgcf.core.overload.Intake;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transaction.SipTimers;
import org.openmgcf.sip.transport.SipTransport;

/** The whole transfer server without its sockets. One thread does everything with it. */
public final class TransferServer {
    private final Context context;
    private final Invitations invitations;
    private final Refers refers;
    private final WaitingCalls waiting;

    /**
     * Starts to receive at once.
     *
     * @param settings gives those in force
     * @param callIds numbers the calls
     */
    public TransferServer(
            Environment environment,
            SipTransport transport,
            SipTimers timers,
            Network network,
            Intake intake,
            Supplier<TransferSettings> settings,
            LongSupplier callIds,
            CallListener listener) {
        var agent = new BackToBackAgent(environment, transport, timers, network, new Service());
        context = new Context(
                environment,
                agent,
                settings,
                new ServedCalls(environment, callIds, listener),
                new SessionIdentifiers(environment));
        var transferees = new Transferees(context);
        invitations = new Invitations(context, transferees);
        refers = new Refers(context, transferees);
        waiting = new WaitingCalls(context, transferees, intake);
    }

    /** For its state, and to stop it. */
    public BackToBackAgent agent() {
        return context.agent();
    }

    /** How many session identifier URIs can be called at present. */
    public int openSessions() {
        return context.sessions().count();
    }

    private final class Service implements Application {
        @Override
        public CallQueue queue() {
            return waiting;
        }

        @Override
        public void onInvite(IncomingCall incoming) {
            invitations.onInvite(incoming);
        }

        @Override
        public void onRefer(Referral referral) {
            refers.onRefer(referral);
        }

        @Override
        public void onAnswered(Call call) {
            context.calls().onAnswered(call, context.settings().numbering());
        }

        @Override
        public void onEnded(Call call, Ending ending) {
            context.calls().onEnded(call, ending);
        }
    }
}
