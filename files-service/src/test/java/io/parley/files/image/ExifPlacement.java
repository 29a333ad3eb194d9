package io.parley.files.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.hash.Hashing;
import io.parley.files.Samples;
import io.vertx.core.buffer.Buffer;
import java.util.HexFormat;

/** Where programs put Exif. Each gives 64 × 48 pixels, red and green above blue and white, with a position. */
enum ExifPlacement {
    JPEG_BEFORE_JFIF,
    JPEG_AFTER_JFIF,
    JPEG_AFTER_XMP,
    PNG_BEFORE_PIXELS,
    PNG_AFTER_PIXELS,
    PNG_IN_TEXT,
    WEBP,
    WEBP_WITH_PREAMBLE;

    private static final String PREAMBLE = "Exif\0\0";
    private static final int END_OF_JFIF = 20;
    private static final int END_OF_PNG_HEADER = 33;

    byte[] imageWith(int orientation) {
        Buffer exif = Buffer.buffer(Samples.bytesOf("with-gps.jpg"))
                .setByte(0x49, (byte) orientation)
                .getBuffer(0x1E, 0x11C);
        Buffer named = Buffer.buffer(PREAMBLE).appendBuffer(exif);
        return switch (this) {
            case JPEG_BEFORE_JFIF -> insert("corners.jpg", 2, app1(named));
            case JPEG_AFTER_JFIF -> insert("corners.jpg", END_OF_JFIF, app1(named));
            case JPEG_AFTER_XMP ->
                insert(
                        "corners.jpg",
                        END_OF_JFIF,
                        app1(Buffer.buffer("http://ns.adobe.com/xap/1.0/\0<x/>"))
                                .appendBuffer(app1(named)));
            case PNG_BEFORE_PIXELS -> insert("corners.png", END_OF_PNG_HEADER, chunk("eXIf", exif));
            case PNG_AFTER_PIXELS ->
                insert("corners.png", Samples.bytesOf("corners.png").length - 12, chunk("eXIf", exif));
            case PNG_IN_TEXT -> insert("corners.png", END_OF_PNG_HEADER, chunk("tEXt", asText(named)));
            case WEBP -> webp(exif);
            case WEBP_WITH_PREAMBLE -> webp(named);
        };
    }

    private static byte[] insert(String sample, int at, Buffer block) {
        Buffer image = Buffer.buffer(Samples.bytesOf(sample));
        return image.getBuffer(0, at)
                .appendBuffer(block)
                .appendBuffer(image.getBuffer(at, image.length()))
                .getBytes();
    }

    private static Buffer app1(Buffer data) {
        return Buffer.buffer()
                .appendUnsignedShort(0xFFE1)
                .appendUnsignedShort(data.length() + 2)
                .appendBuffer(data);
    }

    private static Buffer asText(Buffer exif) {
        String text = "Raw profile type exif\0\nexif\n     " + exif.length() + "\n"
                + HexFormat.of().formatHex(exif.getBytes()).replaceAll(".{1,72}", "$0\n");
        return Buffer.buffer(text.getBytes(ISO_8859_1));
    }

    private static Buffer chunk(String type, Buffer data) {
        Buffer body = Buffer.buffer(type).appendBuffer(data);
        return Buffer.buffer()
                .appendInt(data.length())
                .appendBuffer(body)
                .appendInt(Hashing.crc32().hashBytes(body.getBytes()).asInt());
    }

    private static byte[] webp(Buffer exif) {
        Buffer simple = Buffer.buffer(Samples.bytesOf("corners.webp"));
        Buffer body = Buffer.buffer("WEBPVP8X")
                .appendIntLE(10)
                .appendIntLE(0x08)
                .appendMediumLE(63)
                .appendMediumLE(47)
                .appendBuffer(simple.getBuffer(12, simple.length()))
                .appendString("EXIF")
                .appendIntLE(exif.length())
                .appendBuffer(exif);
        return Buffer.buffer("RIFF")
                .appendIntLE(body.length())
                .appendBuffer(body)
                .getBytes();
    }
}
