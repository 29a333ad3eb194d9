package io.parley.launcher.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.ReversedLinesFileReader;

/** The output of one process, across all of its starts. */
public record Log(Path file) {
    private static final int TAIL_LINES = 15;

    public boolean exists() {
        return Files.exists(file);
    }

    public String tail() throws IOException {
        try (var reader = ReversedLinesFileReader.builder()
                .setPath(file)
                .setCharset(UTF_8)
                .get()) {
            return reader.toString(TAIL_LINES);
        }
    }

    /** The end of an error message: where the log is, and how it ends. */
    public String excerpt() throws IOException {
        String ending = exists() ? tail().indent(4).stripTrailing() : "";
        return ("Its log is " + file + "\n" + ending).stripTrailing();
    }
}
