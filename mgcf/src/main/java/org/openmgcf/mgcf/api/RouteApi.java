package org.openmgcf.mgcf.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.mgcf.api.Operation.Query;
import org.openmgcf.mgcf.api.view.RouteView;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.routing.Route;
import org.openmgcf.mgcf.setup.IamPreview;
import org.openmgcf.mgcf.trunk.Trunk;
import org.openmgcf.mgcf.wire.IsupText;

/** Explains what would become of a call, and places none. */
final class RouteApi {
    private final Controls controls;
    private final CallContext context;

    RouteApi(Controls controls) {
        this.controls = controls;
        context = controls.context();
    }

    List<Operation> operations() {
        return List.of(Operation.get(
                "/api/route",
                "The route and the IAM that a call would get.",
                RouteView.class,
                this::explain,
                new Query("number", String.class, true, "As it is dialled."),
                Query.text("from", "The peer or trunk that the call comes from; the first peer unless given."),
                Query.text("calling", "The caller's asserted number.")));
    }

    static PhoneNumber numberIn(String text, GatewayConfig config) {
        return config.numbering()
                .dialled(text)
                .orElseThrow(() -> Refusal.badRequest("\"" + text + "\" is not a telephone number"));
    }

    private RouteView explain(Arguments arguments) {
        return controls.thread().ask(() -> {
            GatewayConfig config = context.config();
            PhoneNumber number = numberIn(arguments.text("number"), config);
            Optional<PhoneNumber> calling = arguments.optional("calling").map(text -> numberIn(text, config));
            String from = originIn(arguments);
            return context.routes()
                    .find(from, number)
                    .map(route -> follow(route, number, calling))
                    .orElseGet(() -> new RouteView(
                            from,
                            number.text(),
                            null,
                            null,
                            "no route from " + from + " matches: cause " + Cause.NO_ROUTE_TO_DESTINATION,
                            List.of()));
        });
    }

    private String originIn(Arguments arguments) {
        List<String> names = Stream.concat(
                        context.config().sip().peers().stream().map(PeerConfig::name),
                        context.config().trunks().stream().map(TrunkConfig::name))
                .toList();
        if (names.isEmpty()) {
            throw Refusal.notFound("There are no routes to explain, since only the transfer server runs here");
        }
        String from = arguments.optional("from").orElse(names.get(0));
        if (!names.contains(from)) {
            throw Refusal.notFound("There is no peer or trunk " + from + ". There are: " + String.join(", ", names));
        }
        return from;
    }

    private RouteView follow(Route route, PhoneNumber number, Optional<PhoneNumber> calling) {
        Optional<PhoneNumber> rewritten = route.rewrite(number)
                .filter(any -> route.isLongEnough(number, context.config().numbering()));
        if (rewritten.isEmpty()) {
            return new RouteView(
                    route.from(),
                    number.text(),
                    route.prefix(),
                    null,
                    "the number is too short for the route: cause " + Cause.ADDRESS_INCOMPLETE,
                    List.of());
        }
        PhoneNumber called = rewritten.get();
        Optional<PeerConfig> origin = context.config().sip().peers().stream()
                .filter(peer -> peer.name().equals(route.from()))
                .findFirst();
        List<RouteView.Destination> destinations = route.to().stream()
                .map(name -> origin.map(peer -> toTrunk(controls.trunks().named(name), peer, called, calling))
                        .orElseGet(() -> toPeer(name, called)))
                .toList();
        String refusal = destinations.stream().anyMatch(RouteView.Destination::usable)
                ? null
                : "no destination can take a call now";
        return new RouteView(route.from(), number.text(), route.prefix(), called.text(), refusal, destinations);
    }

    private RouteView.Destination toTrunk(
            Trunk trunk, PeerConfig peer, PhoneNumber called, Optional<PhoneNumber> calling) {
        IsupMessage iam = IamPreview.of(context, peer, trunk, called, calling);

        return new RouteView.Destination(
                trunk.name(),
                trunk.circuits().freeCircuits() > 0 && trunk.media().isAvailable(),
                stateOf(trunk),
                "IAM" + IsupText.parametersOf(iam),
                iam.encode().toString());
    }

    private static String stateOf(Trunk trunk) {
        if (!trunk.circuits().isReachable()) {
            return "no signalling link reaches its exchange";
        }
        return trunk.media().isAvailable()
                ? trunk.circuits().freeCircuits() + " circuits free"
                : "its media gateway is out of service, or full";
    }

    private RouteView.Destination toPeer(String name, PhoneNumber called) {
        List<String> endpoints = context.peers().endpointsOf(context.peers().named(name)).stream()
                .map(Object::toString)
                .toList();
        return new RouteView.Destination(
                name,
                !endpoints.isEmpty(),
                endpoints.isEmpty() ? "down, or its name does not resolve" : String.join(", ", endpoints),
                "INVITE " + context.numbers().uriOf(called),
                null);
    }
}
