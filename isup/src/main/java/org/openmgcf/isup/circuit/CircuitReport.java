package org.openmgcf.isup.circuit;

import java.util.Set;
import org.openmgcf.isup.message.Cic;

/** One circuit, as an operator sees it. */
public record CircuitReport(Cic cic, CircuitState state, Set<Block> blocks) {}
