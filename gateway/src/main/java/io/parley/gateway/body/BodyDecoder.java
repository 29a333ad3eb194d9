package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.api.json.Json;
import io.parley.errors.Problem;
import io.parley.gateway.route.BodySchema;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.PercentEncoding;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place where whatever a client sends becomes UTF-8 JSON. The JSON itself is left for a service to parse. */
final class BodyDecoder {
    private static final String FORM = "application/x-www-form-urlencoded";

    private BodyDecoder() {}

    static Body decode(Buffer bytes, @Nullable String contentType, BodySchema shape, int maxFormBytes) {
        if (bytes.length() == 0) {
            return Body.NONE;
        }
        HeaderValue type = HeaderValue.parse(contentType);
        if (type.main().equals(Multipart.TYPE)) {
            checkFormSize(bytes, maxFormBytes);
            return fromForm(MultipartForm.fields(bytes, type), shape);
        }
        EncodedText text =
                EncodedText.ofDocument(bytes, type.charset().orElse(UTF_8)).narrowed();
        // curl labels everything as a form, and browsers label a string as plain text.
        if (type.isJson() || looksLikeJson(text.bytes())) {
            return Body.of(text.utf8());
        }
        if (type.main().equals(FORM) || type.main().isEmpty()) {
            checkFormSize(bytes, maxFormBytes);
            return fromForm(urlEncodedFields(text), shape);
        }
        throw Problem.UNSUPPORTED_MEDIA_TYPE.because(
                "The body must be application/json, " + FORM + " or " + Multipart.TYPE + ".");
    }

    /** Even where JSON may be larger, because a form is taken apart here, in memory. */
    private static void checkFormSize(Buffer form, int maxBytes) {
        if (form.length() > maxBytes) {
            throw Problem.BODY_TOO_LARGE.because("A form may hold at most " + maxBytes + " bytes. Send JSON instead.");
        }
    }

    private static boolean looksLikeJson(Buffer bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (" \t\r\n".indexOf(bytes.getByte(i)) < 0) {
                return bytes.getByte(i) == '{' || bytes.getByte(i) == '[';
            }
        }
        return true;
    }

    private static List<Field> urlEncodedFields(EncodedText text) {
        // A form that was saved as a file ends with a line break.
        String encoded = text.bytes().toString(ISO_8859_1).strip();
        if (encoded.indexOf('=') < 0) {
            throw Problem.MALFORMED_BODY.because("The body is neither a JSON object nor a form.");
        }
        return new PercentEncoding(text.charset(), Problem.MALFORMED_BODY, "The form").fields(encoded);
    }

    private static Body fromForm(List<Field> fields, BodySchema shape) {
        FormTree tree = new FormTree();
        fields.stream()
                .filter(field -> !field.name().equals(Field.ACCESS_TOKEN))
                .forEach(tree::add);
        return new Body(Buffer.buffer(Json.bytes(tree.toObject(shape))), fields);
    }
}
