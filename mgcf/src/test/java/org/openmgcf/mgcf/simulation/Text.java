package org.openmgcf.mgcf.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A SIP message as the scripted parties read and write it, with no help from the code under test. */
record Text(String text) {
    private static final String CRLF = "\r\n";

    /** @param headers any that is empty is left out */
    static Text of(String startLine, List<String> headers, String sdp) {
        var text = new StringBuilder(startLine).append(CRLF);
        for (String header : headers) {
            text.append(header).append(header.isEmpty() ? "" : CRLF);
        }
        text.append("Contact: <sip:127.0.0.1:5070>" + CRLF)
                .append(sdp.isEmpty() ? "" : "Content-Type: application/sdp" + CRLF);
        return new Text(text + "Content-Length: " + sdp.length() + CRLF + CRLF + sdp);
    }

    Text response(int status, String toTag, String sdp, String... more) {
        var headers = new ArrayList<>(List.of(line("Via"), line("From"), line("Call-ID"), line("CSeq")));
        headers.add(line("To") + (isInDialog() ? "" : ";tag=" + toTag));
        headers.addAll(List.of(more));
        return of("SIP/2.0 " + status + " Scripted", headers, sdp);
    }

    /** The CANCEL of this INVITE, or the ACK of its failure, which both stay in its transaction. */
    Text sibling(String method, String to) {
        return of(
                method + " " + uri() + " SIP/2.0",
                List.of(line("Via"), line("From"), "To: " + to, line("Call-ID"), "CSeq: " + sequence() + " " + method),
                "");
    }

    boolean isRequest() {
        return !text.startsWith("SIP/");
    }

    boolean isInDialog() {
        return header("To").contains(";tag=");
    }

    boolean startsCall() {
        return text.startsWith("INVITE") && !isInDialog();
    }

    String uri() {
        return between(text, " ", " ");
    }

    int status() {
        return Integer.parseInt(between(text, " ", " "));
    }

    /** A response has that of its request. */
    String method() {
        String cseq = header("CSeq");
        return cseq.substring(cseq.indexOf(' ') + 1);
    }

    int sequence() {
        return Integer.parseInt(between(text, CRLF + "CSeq: ", " "));
    }

    /** Empty if there is none. */
    String header(String name) {
        return between(text, CRLF + name + ": ", CRLF);
    }

    String body() {
        return text.substring(text.indexOf(CRLF + CRLF) + 4);
    }

    static String between(String text, String before, String after) {
        int start = text.indexOf(before);
        if (start < 0) {
            return "";
        }
        int end = text.indexOf(after, start + before.length());
        return text.substring(start + before.length(), end < 0 ? text.length() : end);
    }

    private String line(String name) {
        return name + ": " + header(name);
    }

    /** One line for the trace. */
    @Override
    public String toString() {
        return text.lines()
                .filter(line -> line.matches(
                        "(SIP/|[A-Z]+ |Call-ID|CSeq|Re[fp]|Target|P-Ass|Priv|Warn|m=|a=(send|recv|inac)).*"))
                .collect(Collectors.joining(" | "));
    }
}
