package org.openmgcf.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** Reads the pages under {@code docs/}, so that a test can hold them to the code. */
public final class Manual {
    private Manual() {}

    public static String page(String name) {
        try {
            return Files.readString(Program.projectFile("docs/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of the first table under a heading, each as its cells joined by spaces. */
    public static List<String> table(String page, String heading) {
        return page(page)
                .lines()
                .dropWhile(line -> !line.endsWith("# " + heading))
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> String.join(
                        " ",
                        Stream.of(row.substring(1).split("\\|"))
                                .map(String::strip)
                                .toList()))
                .toList();
    }
}
