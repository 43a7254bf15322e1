package org.openmgcf.mgcf.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.mgcf.routing.Route;

/** Reads the section {@code routes}. */
final class RoutesSection {
    /** No circuit, network out of order, temporary failure, congestion, circuit and resource unavailable. */
    private static final Set<Integer> DEFAULT_OVERFLOW = Set.of(34, 38, 41, 42, 44, 47);

    private static final int MAX_DIGITS = 24;

    private RoutesSection() {}

    static List<Route> read(Value list, List<String> peers, List<String> trunks) {
        var routes = new ArrayList<Route>();
        for (Value item : list.list()) {
            Route route = route(item, peers, trunks);
            if (routes.stream()
                    .anyMatch(other ->
                            other.from().equals(route.from()) && other.prefix().equals(route.prefix()))) {
                throw item.complaint(
                        "repeats an earlier route's from and prefix", "List both destinations in the to of one route.");
            }
            routes.add(route);
        }
        return List.copyOf(routes);
    }

    private static Route route(Value value, List<String> peers, List<String> trunks) {
        Section route =
                value.section("from", "prefix", "to", "replace-with", "min-digits", "max-digits", "overflow-on");
        String from = route.required("from", peers.get(0))
                .oneOf(Stream.concat(peers.stream(), trunks.stream()).toList());
        List<String> ownSide = peers.contains(from) ? peers : trunks;
        List<String> otherSide = peers.contains(from) ? trunks : peers;
        int minDigits = route.get("min-digits", key -> key.integer(1, MAX_DIGITS), 1);
        return new Route(
                from,
                route.get("prefix", NumberingSection::prefix, Route.ANY_NUMBER),
                route.required("to", "[" + otherSide.get(0) + "]")
                        .nonEmptyList(to -> destination(to, ownSide, otherSide)),
                route.optional("replace-with")
                        .map(key -> key.matching(
                                "\\+?[0-9*#]{0,15}",
                                "the start of a number",
                                "Write digits, with or without +, or \"\".")),
                minDigits,
                route.get("max-digits", key -> key.integer(minDigits, MAX_DIGITS), MAX_DIGITS),
                route.get("overflow-on", key -> Set.copyOf(key.list(CausesSection::cause)), DEFAULT_OVERFLOW));
    }

    private static String destination(Value value, List<String> ownSide, List<String> otherSide) {
        if (ownSide.stream().anyMatch(value.text()::equalsIgnoreCase)) {
            throw value.complaint(
                    "\"" + value.text() + "\" is on the same side as from",
                    "A route joins a peer and a trunk. Use one of: " + String.join(", ", otherSide) + ".");
        }
        return value.oneOf(otherSide);
    }
}
