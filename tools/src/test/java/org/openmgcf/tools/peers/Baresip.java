package org.openmgcf.tools.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Map;

/** A softphone that plays a tone, driven through its control port. That speaks JSON in netstrings. */
final class Baresip implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Socket control;

    Baresip(Rig rig, String number, int port) throws IOException {
        int controlPort = Ports.free();
        rig.write(number + "/accounts", "<sip:" + number + "@127.0.0.1>;regint=0\n");
        Path config = rig.write(number + "/config", Rig.resource("baresip.conf").formatted(port, controlPort));
        rig.start("baresip", "-4", "-s", "-f", config.getParent());
        Ports.awaitBound(controlPort, "baresip");
        control = new Socket(InetAddress.getLoopbackAddress(), controlPort);
        control.setSoTimeout((int) Await.PATIENCE.toMillis());
        // Events reach only a connection that it has accepted, and a response proves that.
        command("listcalls", "");
        next();
    }

    void command(String command, String parameters) throws IOException {
        String json = JSON.writeValueAsString(Map.of("command", command, "params", parameters));
        control.getOutputStream().write((json.length() + ":" + json + ",").getBytes(UTF_8));
    }

    /** Skips other events, but fails on one that ends the call or its transfer. */
    JsonNode awaitEvent(String type) throws IOException {
        while (true) {
            JsonNode event = next();
            String seen = event.path("type").asText();
            if (seen.equals(type)) {
                return event;
            }
            if (seen.equals("CALL_CLOSED") || seen.endsWith("TRANSFER_FAILED")) {
                throw new AssertionError("Expected " + type + ", but got " + event);
            }
        }
    }

    @Override
    public void close() throws IOException {
        control.close();
    }

    private JsonNode next() throws IOException {
        InputStream in = control.getInputStream();
        int length = 0;
        for (int digit = in.read(); digit != ':'; digit = in.read()) {
            if (digit < 0) {
                throw new EOFException("baresip closed its control port");
            }
            length = 10 * length + Character.digit(digit, 10);
        }
        JsonNode message = JSON.readTree(in.readNBytes(length));
        in.skipNBytes(1);
        return message;
    }
}
