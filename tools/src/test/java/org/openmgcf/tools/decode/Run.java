package org.openmgcf.tools.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openmgcf.tools.ToolsCommand;

/** One run of {@code decode}. */
record Run(int status, String output, String errors) {
    static Run decode(String... arguments) {
        var output = new StringWriter();
        var errors = new StringWriter();
        int status = ToolsCommand.commandLine()
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(errors))
                .execute(
                        Stream.concat(Stream.of("decode"), Stream.of(arguments)).toArray(String[]::new));
        return new Run(status, output.toString(), errors.toString());
    }

    static Run json(Path folder, byte[] content) throws IOException {
        return decode("--json", Files.write(folder.resolve("input"), content).toString());
    }

    /** These members of each JSON line, joined by a bar, with a dash for an absent one. */
    List<String> members(String... names) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class).<JsonNode>readValues(output).readAll().stream()
                        .map(line -> Stream.of(names)
                                .map(name -> line.path(name).asText("-"))
                                .collect(Collectors.joining("|")))
                        .toList();
    }
}
