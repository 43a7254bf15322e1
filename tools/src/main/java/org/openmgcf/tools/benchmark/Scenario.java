package org.openmgcf.tools.benchmark;

/** What SIPp plays. Its stock caller ignores Record-Route, and takes a repeated 200 of the INVITE for that of its BYE. */
enum Scenario {
    /** INVITE, 100, 180, 200, ACK, and at once BYE and 200. */
    CALLER(Steps.CALL + Steps.HANG_UP),
    /** The same, and it logs the number of each call with the time of its INVITE. */
    TIMED_CALLER(Steps.call(Steps.TIMESTAMP, Steps.LOG_TIMESTAMP) + Steps.HANG_UP),
    /** It leaves each call up. */
    HOLDER(Steps.CALL),
    TRANSFEROR(Steps.CALL + Steps.TRANSFER + Steps.HANG_UP),
    CALLEE(Steps.ANSWER + Steps.BE_CLEARED),
    /** It hangs up when the transferor has had time to. */
    TARGET(Steps.ANSWER + Steps.CLEAR);

    private final String steps;

    Scenario(String steps) {
        this.steps = steps;
    }

    String xml() {
        return "<?xml version=\"1.0\"?>\n<scenario name=\"" + name() + "\">\n" + steps + "</scenario>\n";
    }

    private static final class Steps {
        private static final String VIA =
                "Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]\nMax-Forwards: 70\n";
        private static final String CONTACT = "Contact: <sip:[local_ip]:[local_port]>\n";
        private static final String CALLERS = VIA + """
                From: <sip:+4940111111@bench.example>;tag=[pid]-[call_number]
                To: <sip:[service][call_number]@bench.example>[peer_tag_param]
                Call-ID: [call_id]
                """;
        private static final String NO_BODY = "Content-Length: 0\n\n";

        // The 100 repeats it (RFC 3261 8.2.6.1). SIPp would pause for a millisecond between a step that logs and the
        // next.
        static final String TIMESTAMP = "Timestamp: [timestamp]\n";
        static final String LOG_TIMESTAMP = """
                <action>
                  <ereg regexp="[0-9]+[.][0-9]+$" search_in="hdr" header="Timestamp:" assign_to="sent"/>
                  <log message="[call_number] [$sent]"/>
                </action>
                """;
        static final String CALL = call("", "");
        static final String HANG_UP = send("retrans=\"500\" start_txn=\"bye\"", inDialog("BYE", 3) + NO_BODY)
                + "<recv response=\"200\" response_txn=\"bye\"/>\n";
        static final String TRANSFER = send(
                        "retrans=\"500\"",
                        inDialog("REFER", 2) + CONTACT + "Refer-To: <tel:+4989222222>\nRefer-Sub: false\n" + NO_BODY)
                + "<recv response=\"202\"/>\n<recv request=\"INVITE\"/>\n"
                + send("", response("200 OK", "") + sdp("recvonly")) + "<recv request=\"ACK\"/>\n";
        static final String ANSWER = """
                <recv request="INVITE" rrs="true"><action>
                  <ereg regexp=".*" search_in="hdr" header="From:" assign_to="caller"/>
                  <ereg regexp=".*" search_in="hdr" header="To:" assign_to="callee"/>
                </action></recv>
                <Reference variables="caller,callee"/>
                """ + send("", response("180 Ringing", ";tag=[call_number]") + NO_BODY)
                + send("retrans=\"500\"", response("200 OK", ";tag=[call_number]") + sdp("sendrecv"));
        static final String BE_CLEARED = "<recv request=\"ACK\" optional=\"true\"/>\n<recv request=\"BYE\"/>\n"
                + send("", response("200 OK", "") + NO_BODY) + "<timewait milliseconds=\"2000\"/>\n";
        static final String CLEAR = "<recv request=\"ACK\"/>\n<pause milliseconds=\"500\"/>\n"
                + send(
                        "retrans=\"500\"",
                        "BYE [next_url] SIP/2.0\n" + VIA
                                + "From:[$callee];tag=[call_number]\nTo:[$caller]\nCall-ID: [call_id]\nCSeq: 1 BYE\n"
                                + NO_BODY)
                + "<recv response=\"200\"/>\n";

        private static String call(String header, String onTrying) {
            return send(
                            "retrans=\"500\" start_txn=\"invite\"",
                            "INVITE sip:[service][call_number]@bench.example SIP/2.0\n" + CALLERS + CONTACT + header
                                    + "CSeq: 1 INVITE\nP-Asserted-Identity: <tel:+4940111111>\n" + sdp("sendrecv"))
                    + """
                    <recv response="100" optional="true" response_txn="invite">%s</recv>
                    <recv response="180" optional="true" response_txn="invite"/>
                    <recv response="200" rrs="true" response_txn="invite"/>
                    """.formatted(onTrying)
                    + send("ack_txn=\"invite\"", inDialog("ACK", 1) + NO_BODY);
        }

        private static String send(String attributes, String message) {
            return "<send " + attributes + "><![CDATA[\n" + message + "]]></send>\n";
        }

        private static String inDialog(String method, int sequence) {
            return method + " [next_url] SIP/2.0\n" + CALLERS + "[routes]\nCSeq: " + sequence + " " + method + "\n";
        }

        private static String response(String status, String tag) {
            return "SIP/2.0 " + status + "\n[last_Via:]\n[last_Record-Route:]\n[last_From:]\n[last_To:]" + tag
                    + "\n[last_Call-ID:]\n[last_CSeq:]\n" + CONTACT;
        }

        private static String sdp(String direction) {
            return """
                    Content-Type: application/sdp
                    Content-Length: [len]

                    v=0
                    o=- 1 1 IN IP4 [local_ip]
                    s=-
                    c=IN IP4 [local_ip]
                    t=0 0
                    m=audio 6000 RTP/AVP 8
                    a=rtpmap:8 PCMA/8000
                    a=%s
                    """.formatted(direction);
        }
    }
}
