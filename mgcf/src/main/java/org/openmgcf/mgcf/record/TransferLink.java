package org.openmgcf.mgcf.record;

import org.openmgcf.core.observe.PlainText;

/**
 * Ties the records of one transfer together, so that both parts can be billed (TS 24.629 annex C).
 *
 * @param id the charging id of the leg that the transfer made
 */
public record TransferLink(String id, String transferor) {
    public TransferLink {
        transferor = PlainText.shortened(transferor);
    }
}
