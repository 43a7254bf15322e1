package org.openmgcf.media.control;

import java.util.List;
import java.util.function.IntFunction;
import org.openmgcf.media.Codec;

/**
 * What a trunk brings to its device.
 *
 * @param name for the log
 * @param connections makes the commands for a new connection on a CIC
 */
public record TrunkPlan(
        String name,
        List<Integer> cics,
        NamePattern names,
        List<Codec> codecs,
        boolean telephoneEvents,
        IntFunction<DeviceConnection> connections) {}
