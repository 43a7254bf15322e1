package org.openmgcf.sip.directory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.openmgcf.sip.transport.Endpoint;

/** One host that serves a peer, with the priority and weight of its SRV record if it has one (RFC 2782). */
public record Server(int priority, int weight, List<Endpoint> endpoints) {
    static Server only(List<Endpoint> endpoints) {
        return new Server(0, 0, endpoints);
    }

    /** The lowest priority comes first. Among equals, each place is drawn by weight. */
    static List<Server> inOrder(List<Server> servers, RandomGenerator random) {
        var left = new ArrayList<>(servers);
        left.sort(Comparator.comparingInt(Server::priority));
        var ordered = new ArrayList<Server>(left.size());
        while (!left.isEmpty()) {
            ordered.add(left.remove(draw(left, random)));
        }
        return ordered;
    }

    private static int draw(List<Server> sorted, RandomGenerator random) {
        List<Server> equals = sorted.stream()
                .filter(server -> server.priority == sorted.get(0).priority)
                .toList();
        if (equals.size() == 1) {
            return 0;
        }
        int lot = random.nextInt(equals.stream().mapToInt(Server::lots).sum());
        int index = 0;
        while (lot >= equals.get(index).lots()) {
            lot -= equals.get(index++).lots();
        }
        return index;
    }

    /** Weight 0 keeps a very small chance. */
    private int lots() {
        return Math.max(1, weight * 100);
    }
}
