package org.openmgcf.isup.parameter;

/** The SCCP services available for end-to-end signalling (Q.763 3.5, 3.23). */
public enum SccpMethod {
    NO_INDICATION,
    CONNECTIONLESS,
    CONNECTION_ORIENTED,
    BOTH
}
