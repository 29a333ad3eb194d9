package io.parley.gateway.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.gateway.url.Field;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import io.parley.mime.StrictText;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** The fields of a multipart form in which every part is text. */
final class MultipartForm {
    private MultipartForm() {}

    static List<Field> fields(Buffer bytes, HeaderValue type) {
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
}
