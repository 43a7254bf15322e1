package org.openmgcf.media.mgcp;

/** The commands of RFC 3435 3.2.1.1. */
public enum Verb {
    EPCF,
    CRCX,
    MDCX,
    DLCX,
    RQNT,
    NTFY,
    AUEP,
    AUCX,
    RSIP
}
