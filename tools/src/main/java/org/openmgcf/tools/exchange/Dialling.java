package org.openmgcf.tools.exchange;

import java.util.Optional;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;

/** The numbers of a call that the exchange places. */
public record Dialling(Signals called, Signals calling, Optional<Signals> divertedFrom) {}
