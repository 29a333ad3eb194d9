package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import io.netty.buffer.ByteBufUtil;
import io.parley.api.json.Json;
import io.parley.api.request.BodySchema;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.PercentEncoding;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import io.parley.mime.StrictText;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            return fromForm(multipartFields(bytes, type), shape);
        }
        Charset declared = type.charset().orElse(UTF_8);
        Optional<Charset> unicode = unicodeEncodingOf(bytes, declared);
        Buffer narrow = unicode.map(encoding -> toUtf8(bytes, encoding)).orElse(bytes);
        Charset charset = unicode.isPresent() ? UTF_8 : declared;
        // curl labels everything as a form, and browsers label a string as plain text.
        if (type.isJson() || looksLikeJson(narrow)) {
            return Body.of(isUtf8(narrow, charset) ? narrow : toUtf8(narrow, charset));
        }
        if (type.main().equals(FORM) || type.main().isEmpty()) {
            checkFormSize(bytes, maxFormBytes);
            return fromForm(urlEncodedFields(narrow, charset), shape);
        }
        throw ErrorCode.UNSUPPORTED_MEDIA_TYPE.exception(
                "The body must be application/json, " + FORM + " or " + Multipart.TYPE + ".");
    }

    static ApiException undecodable(Charset charset) {
        return ErrorCode.MALFORMED_BODY.exception(
                "The body is not valid " + charset.name() + ". Name its charset in the Content-Type header.");
    }

    /** Present unless the body is in the declared charset, with no byte-order mark and a byte for each ASCII character. */
    private static Optional<Charset> unicodeEncodingOf(Buffer bytes, Charset declared) {
        byte[] start = bytes.getBytes(0, Math.min(Integer.BYTES, bytes.length()));
        try {
            IOContext context = new IOContext(
                    null, null, ErrorReportConfiguration.defaults(), null, ContentReference.unknown(), false);
            JsonEncoding found = new ByteSourceJsonBootstrapper(context, start, 0, start.length).detectEncoding();
            boolean marked = new String(start, UTF_8).startsWith("\uFEFF");
            if (found != JsonEncoding.UTF8 || marked) {
                return Optional.of(Charset.forName(found.getJavaName()));
            }
            boolean wide = declared.name().contains("UTF-16") || declared.name().contains("UTF-32");
            return wide ? Optional.of(declared) : Optional.empty();
        } catch (IOException e) {
            throw undecodable(declared);
        }
    }

    /** Checked where it lies, so that the usual body is not copied. */
    @SuppressWarnings("deprecation") // Vert.x 4 has no other view of a buffer's bytes.
    private static boolean isUtf8(Buffer bytes, Charset charset) {
        return charset.equals(UTF_8) && ByteBufUtil.isText(bytes.getByteBuf(), UTF_8);
    }

    private static Buffer toUtf8(Buffer bytes, Charset charset) {
        return Buffer.buffer(StrictText.decode(bytes.getBytes(), charset, BodyDecoder::undecodable));
    }

    /** Even where JSON may be larger, because a form is taken apart here, in memory. */
    private static void checkFormSize(Buffer form, int maxBytes) {
        if (form.length() > maxBytes) {
            throw ErrorCode.BODY_TOO_LARGE.exception(
                    "A form may hold at most " + maxBytes + " bytes. Send JSON instead.");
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

    private static List<Field> urlEncodedFields(Buffer bytes, Charset charset) {
        // A form that was saved as a file ends with a line break.
        String encoded = bytes.toString(ISO_8859_1).strip();
        if (encoded.indexOf('=') < 0) {
            throw ErrorCode.MALFORMED_BODY.exception("The body is neither a JSON object nor a form.");
        }
        return new PercentEncoding(charset, ErrorCode.MALFORMED_BODY, "The form").fields(encoded);
    }

    /** Every part is read as text. */
    static List<Field> multipartFields(Buffer bytes, HeaderValue type) {
        Charset byDefault = type.charset().orElse(UTF_8);
        List<Field> fields = new ArrayList<>();
        Multipart.read(
                new ByteArrayInputStream(bytes.getBytes()),
                type,
                part -> fields.add(new Field(
                        part.name(),
                        StrictText.decode(
                                part.content().readAllBytes(),
                                part.type().charset().orElse(byDefault),
                                BodyDecoder::undecodable))));
        return fields;
    }

    private static Body fromForm(List<Field> fields, BodySchema shape) {
        FormTree tree = new FormTree();
        fields.stream()
                .filter(field -> !field.name().equals(Field.ACCESS_TOKEN))
                .forEach(tree::add);
        return new Body(Buffer.buffer(Json.bytes(tree.toObject(shape))), fields);
    }
}
