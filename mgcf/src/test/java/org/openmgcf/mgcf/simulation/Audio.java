package org.openmgcf.mgcf.simulation;

/** One party's view of its RTP stream, by the offers and answers of RFC 3264. */
final class Audio {
    int port;
    int gatewayPort;
    boolean holding;
    boolean sends;
    boolean receives;
    private int version;

    Audio(int port) {
        this.port = port;
    }

    /** A party that is held still offers to send (RFC 6337 5.3). */
    String offer() {
        return describe(true, !holding);
    }

    String answer(String offer) {
        take(offer);
        receives &= !holding;
        return describe(sends, receives);
    }

    void take(String description) {
        gatewayPort = Integer.parseInt(Text.between(description, "m=audio ", " "));
        boolean inactive = description.contains("a=inactive");
        sends = !inactive && !description.contains("a=sendonly");
        receives = !inactive && !description.contains("a=recvonly");
    }

    private String describe(boolean sending, boolean receiving) {
        String direction = sending ? (receiving ? "sendrecv" : "sendonly") : (receiving ? "recvonly" : "inactive");
        return "v=0\r\no=- 1 " + ++version + " IN IP4 198.51.100.1\r\ns=-\r\nc=IN IP4 198.51.100.1\r\nt=0 0\r\n"
                + "m=audio " + port + " RTP/AVP 8\r\na=" + direction + "\r\n";
    }
}
