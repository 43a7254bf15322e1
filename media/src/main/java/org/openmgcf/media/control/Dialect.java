package org.openmgcf.media.control;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openmgcf.core.Octets;

/** A protocol's messages about a whole device and its circuits. Callbacks never run before the method has returned. */
public interface Dialect {

    /** Takes a datagram from the device. */
    void onDatagram(Octets datagram, Reports reports);

    /**
     * Asks for any response at all.
     *
     * @param name one of the device's circuits, for a protocol that cannot ask without one
     */
    void ping(String name, Runnable answered, Runnable missed);

    /** Removes every connection from the endpoint or termination with this name. */
    void clean(String name, Runnable done, Consumer<Refusal> failed);

    /** Hears what a device says of its own accord. */
    interface Reports {
        void onServiceChange(Wildcard circuits, ServiceChange change);

        /** For a report that names circuits by way of their connection. */
        Stream<DeviceConnection> openConnections();

        void onConnectionsLost(Predicate<DeviceConnection> which, String why);
    }
}
