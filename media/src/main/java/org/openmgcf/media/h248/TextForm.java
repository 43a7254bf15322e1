package org.openmgcf.media.h248;

/** The two spellings of H.248's text encoding. A receiver takes both. */
public enum TextForm {
    LONG,
    COMPACT
}
