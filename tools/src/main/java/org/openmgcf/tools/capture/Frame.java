package org.openmgcf.tools.capture;

import java.time.Instant;
import java.util.Optional;

/**
 * Where in a capture a packet is.
 *
 * @param number from 1, as Wireshark counts
 * @param time absent for pcapng's simple packet blocks
 */
public record Frame(long number, Optional<Instant> time) {}
