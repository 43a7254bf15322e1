package org.openmgcf.media;

/** Where media is received. The host is text as SDP gives it, and is never looked up. */
public record MediaAddress(String host, int port) {
    @Override
    public String toString() {
        return host + " port " + port;
    }
}
