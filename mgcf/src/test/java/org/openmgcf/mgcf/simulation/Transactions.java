package org.openmgcf.mgcf.simulation;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.openmgcf.core.time.Timer;

/** What a party does because UDP is unreliable: it repeats, answers again, and gives up (RFC 3261 17). */
final class Transactions {
    private static final int T1 = 500;
    private static final int T2 = 4000;
    private static final int TIMEOUT = 64 * T1;
    private static final Duration LONGEST_RINGING = ofSeconds(200);

    private final World world;
    private final Network network;
    private final Map<String, Client> clients = new HashMap<>();
    private final Map<String, Optional<Text>> latestResponses = new HashMap<>();
    private final Map<Integer, Repeater> unacknowledged = new HashMap<>();

    Transactions(World world, Network network) {
        this.world = world;
        this.network = network;
    }

    /** @param listener hears the provisional responses and the first final one; silence is a 408 */
    void request(Text request, Consumer<Text> listener) {
        clients.put(request.header("CSeq"), new Client(request, listener));
    }

    /** Sends the ACK of a 2xx now, and again for each repeat of the 2xx. */
    void acknowledge(Text ack) {
        clients.get(ack.sequence() + " INVITE").ack = ack;
        network.toGateway(ack);
    }

    void respond(Text response, Runnable onNoAck) {
        latestResponses.put(response.header("CSeq"), Optional.of(response));
        if (response.method().equals("INVITE") && response.status() >= 200) {
            unacknowledged.put(response.sequence(), new Repeater(response, () -> {
                unacknowledged.remove(response.sequence());
                onNoAck.run();
            }));
        } else {
            network.toGateway(response);
        }
    }

    boolean awaitsAck() {
        return !unacknowledged.isEmpty();
    }

    void receive(Text message, Consumer<Text> onNewRequest) {
        String key = message.header("CSeq");
        if (!message.isRequest()) {
            clients.get(key).hear(message);
        } else if (message.method().equals("ACK")) {
            Optional.ofNullable(unacknowledged.remove(message.sequence())).ifPresent(Repeater::stop);
        } else if (latestResponses.containsKey(key)) {
            latestResponses.get(key).ifPresent(network::toGateway);
        } else {
            latestResponses.put(key, Optional.empty());
            onNewRequest.accept(message);
        }
    }

    private final class Client {
        private final Text request;
        private final Consumer<Text> listener;
        private final Repeater repeater;
        private boolean finished;
        private Text ack;

        Client(Text request, Consumer<Text> listener) {
            this.request = request;
            this.listener = listener;
            this.repeater = new Repeater(request, this::timeOut);
        }

        void hear(Text response) {
            int status = response.status();
            boolean invite = request.method().equals("INVITE");
            if (invite || status >= 200) {
                repeater.stop();
            }
            if (invite && status < 200) {
                world.clock.schedule(LONGEST_RINGING, this::timeOut);
            } else if (invite && status >= 300) {
                ack = request.sibling("ACK", response.header("To"));
            }
            if (status >= 200 && ack != null) {
                network.toGateway(ack);
            }
            // Even a 2xx that comes too late needs its ACK.
            if (!finished || (invite && status == 200 && ack == null)) {
                finished = status >= 200;
                listener.accept(response);
            }
        }

        private void timeOut() {
            if (!finished) {
                finished = true;
                listener.accept(request.response(408, "none", ""));
            }
        }
    }

    private final class Repeater {
        private final Text message;
        private final Runnable onTimeout;
        private Timer timer;

        Repeater(Text message, Runnable onTimeout) {
            this.message = message;
            this.onTimeout = onTimeout;
            send(0, T1);
        }

        void stop() {
            timer.cancel();
        }

        private void send(int elapsed, int interval) {
            network.toGateway(message);
            Runnable again = () -> send(elapsed + interval, Math.min(2 * interval, T2));
            timer = world.clock.schedule(ofMillis(interval), elapsed + interval < TIMEOUT ? again : onTimeout);
        }
    }
}
