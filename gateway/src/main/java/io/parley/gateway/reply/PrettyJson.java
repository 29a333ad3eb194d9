package io.parley.gateway.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.parley.api.json.Json;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Indents JSON for people to read, changing nothing but its white space. */
final class PrettyJson {
    private static final DefaultIndenter INDENTER = new DefaultIndenter("    ", "\n");
    private static final DefaultPrettyPrinter STYLE = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(INDENTER)
            .withArrayIndenter(INDENTER);

    private PrettyJson() {}

    static boolean isWanted(MultiMap headers) {
        return headers.contains("X-ADN-Pretty-JSON") || headers.contains("X-Pretty-Json");
    }

    static Buffer indent(Buffer json) {
        StringWriter text = new StringWriter();
        try (JsonParser in = Json.MAPPER.createParser(json.getBytes());
                JsonGenerator out = Json.MAPPER.createGenerator(text).setPrettyPrinter(STYLE.createInstance())) {
            while (in.nextToken() != null) {
                if (in.currentToken().isNumeric()) {
                    out.writeNumber(in.getText());
                } else {
                    out.copyCurrentEvent(in);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Buffer.buffer(text + "\n");
    }
}
