package org.openmgcf.mgcf.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** Finds the route with the longest matching prefix. */
public final class RoutingTable {
    private record Key(String from, String prefix) {}

    private final Map<Key, Route> routes = new HashMap<>();

    public RoutingTable(List<Route> routes) {
        routes.forEach(route -> this.routes.put(new Key(route.from(), route.prefix()), route));
    }

    public Optional<Route> find(String from, PhoneNumber called) {
        for (int length = called.text().length(); length > 0; length--) {
            Route route = routes.get(new Key(from, called.text().substring(0, length)));
            if (route != null) {
                return Optional.of(route);
            }
        }
        return Optional.ofNullable(routes.get(new Key(from, Route.ANY_NUMBER)));
    }

    /** Whether more digits could lead to a route, or to another one. */
    public boolean hasLongerPrefix(String from, PhoneNumber called) {
        return routes.keySet().stream()
                .anyMatch(key -> key.from().equals(from)
                        && key.prefix().length() > called.text().length()
                        && key.prefix().startsWith(called.text()));
    }
}
