package org.openmgcf.media.mgcp;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Clock;
import org.openmgcf.media.control.Transactions;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Response;

/**
 * The endpoints that a device chooses from under one wildcard. A CRCX whose response is lost leaves a connection on an
 * endpoint that we cannot name, and osmo-mgw takes yet another for each retransmission. Those that a late response
 * names are deleted at once, and the rest when no call is left.
 */
final class EndpointPool {
    /** Beyond this, strays wait for the sweep. */
    private static final int MAX_DELETIONS = 64;

    private final MgcpDialect dialect;
    private final String wildcard;
    private final Clock clock;
    private final Set<MgcpCall> calls = new HashSet<>();

    /** The CRCXs that were not accepted at the first attempt. */
    private long doubts;

    private int deletions;

    /** Present during a sweep, which would delete these calls too if they began. */
    private @Nullable Map<MgcpCall, Runnable> held;

    EndpointPool(MgcpDialect dialect, String wildcard, Clock clock) {
        this.dialect = dialect;
        this.wildcard = wildcard;
        this.clock = clock;
    }

    /** @param create sends the first CRCX, and runs its argument when that has been accepted */
    void enter(MgcpCall call, Consumer<Runnable> create) {
        if (held != null) {
            held.put(call, () -> enter(call, create));
            return;
        }
        calls.add(call);
        doubts++;
        Duration retransmission = clock.elapsed().plus(Transactions.FIRST_RETRANSMISSION);
        create.accept(() -> {
            if (clock.elapsed().compareTo(retransmission) < 0) {
                doubts--;
            }
        });
    }

    void leave(MgcpCall call) {
        if (held != null) {
            held.remove(call);
        } else if (calls.remove(call) && calls.isEmpty() && doubts > 0) {
            sweep();
        }
    }

    /** Takes a response that no transaction awaits. */
    void onStray(Response response) {
        Optional<String> connectionId = MgcpCall.connectionId(response);
        MgcpCall.chosenEndpoint(response)
                .filter(endpoint -> response.isSuccess() && connectionId.isPresent())
                .filter(new Wildcard(wildcard.replace('$', '*'))::covers)
                .filter(endpoint -> !isInUse(new Wildcard(endpoint), connectionId))
                .ifPresent(endpoint ->
                        delete(endpoint, MgcpCall.callIdOf(response.transactionId()), connectionId.orElseThrow()));
    }

    private boolean isInUse(Wildcard endpoint, Optional<String> connectionId) {
        return calls.stream().anyMatch(call -> call.isMeantBy(endpoint, connectionId));
    }

    private void delete(String endpoint, String callId, String connectionId) {
        if (deletions < MAX_DELETIONS) {
            deletions++;
            dialect.send(
                    id -> Command.of(Verb.DLCX, id, endpoint).with("C", callId).with("I", connectionId),
                    response -> deletions--,
                    timeout -> deletions--);
        }
    }

    private void sweep() {
        Map<MgcpCall, Runnable> arrivals = new LinkedHashMap<>();
        held = arrivals;
        Runnable resume = () -> {
            held = null;
            arrivals.values().forEach(Runnable::run);
        };
        dialect.clean(
                wildcard,
                () -> {
                    doubts = 0;
                    resume.run();
                },
                refusal -> resume.run());
    }
}
