package org.openmgcf.tools.decode;

/** A way to print a message. */
interface Format {
    String show(Decoded decoded);
}
