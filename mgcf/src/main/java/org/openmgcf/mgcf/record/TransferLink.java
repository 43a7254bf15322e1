package org.openmgcf.mgcf.record;

/**
 * Ties the records of one transfer together, so that both parts can be billed (TS 24.629 annex C).
 *
 * @param id the charging id of the leg that the transfer made
 */
public record TransferLink(String id, String transferor) {}
