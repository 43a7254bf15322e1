package org.openmgcf.isup.parameter;

/** The methods available for end-to-end signalling (Q.763 3.5, 3.23). */
public enum EndToEndMethod {
    NONE,
    PASS_ALONG,
    SCCP,
    PASS_ALONG_AND_SCCP
}
