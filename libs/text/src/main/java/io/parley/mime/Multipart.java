package io.parley.mime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.io.MaxHeaderLengthLimitException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;

/** Reads a {@code multipart/form-data} body a part at a time, holding none of them. */
public final class Multipart {
    public static final String TYPE = "multipart/form-data";

    /** MIME allows 70. The search for a boundary takes time in proportion to its length. */
    private static final int MAX_BOUNDARY_LENGTH = 200;

    private static final MimeConfig STRICT = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxLineLen(-1)
            .setMaxContentLen(-1)
            .setMaxHeaderLen(HeaderValue.MAX_LENGTH)
            .build();

    /** Its content is decoded already, and can be read only until the next part. */
    public record Part(String name, Optional<String> filename, HeaderValue type, InputStream content) {
        /** Reads the content as a field's value. */
        public String text(int maxBytes) throws IOException {
            byte[] value = content.readNBytes(maxBytes + 1);
            if (value.length > maxBytes) {
                throw ApiException.overLimit(name, maxBytes, "bytes");
            }
            return StrictText.decode(
                    value,
                    type.charset().orElse(UTF_8),
                    charset -> ApiException.invalid(name, "is not valid " + charset.name()));
        }
    }

    @FunctionalInterface
    public interface PartReader {
        void read(Part part) throws IOException;
    }

    private final MimeTokenStream tokens = new MimeTokenStream(STRICT);
    private final Map<String, String> partHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Multipart() {}

    /** An {@link IOException} from the reader is taken for a flaw in the body. */
    public static void read(InputStream body, HeaderValue type, PartReader reader) {
        String boundary =
                type.parameter("boundary").orElseThrow(() -> malformed("has no boundary in its Content-Type"));
        if (boundary.length() > MAX_BOUNDARY_LENGTH) {
            throw ApiException.overLimit("boundary", MAX_BOUNDARY_LENGTH, "characters");
        }
        try {
            new Multipart().readParts(body, boundary, reader);
        } catch (MaxHeaderLengthLimitException e) {
            throw malformed("has a header of over " + HeaderValue.MAX_LENGTH + " characters");
        } catch (IOException | MimeException e) {
            throw malformed("is cut short, or does not match its boundary");
        }
    }

    private void readParts(InputStream body, String boundary, PartReader reader) throws IOException, MimeException {
        tokens.parseHeadless(body, TYPE + "; boundary=\"" + boundary + "\"");
        for (EntityState at = tokens.getState(); at != EntityState.T_END_OF_STREAM; at = tokens.next()) {
            switch (at) {
                case T_START_BODYPART -> startPart();
                case T_FIELD ->
                    partHeaders.put(
                            tokens.getField().getName(), tokens.getField().getBody());
                case T_BODY -> reader.read(currentPart());
                default -> {}
            }
        }
    }

    private void startPart() {
        partHeaders.clear();
        // Parts within a part are not looked into.
        tokens.setRecursionMode(RecursionMode.M_FLAT);
    }

    private Part currentPart() {
        FormDisposition disposition = FormDisposition.parse(partHeaders.getOrDefault("Content-Disposition", ""));
        return new Part(
                disposition.name().orElseThrow(() -> malformed("has a part without a name")),
                disposition.filename(),
                HeaderValue.parse(partHeaders.get("Content-Type")),
                tokens.getDecodedInputStream());
    }

    private static ApiException malformed(String complaint) {
        return ErrorCode.MALFORMED_BODY.exception("The multipart body " + complaint + ".");
    }
}
