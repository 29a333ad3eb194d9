package io.parley.files;

import com.google.common.io.Resources;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The small, made-up images in {@code pictures/}. Each {@code located} one names the place "Hometown". */
public final class Samples {
    private Samples() {}

    public static byte[] bytesOf(String name) {
        try {
            return Resources.toByteArray(Resources.getResource(Samples.class, "/pictures/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A JPEG whose header claims another size. Its decoder fills in the pixels that are missing. */
    public static byte[] resized(String jpeg, int width, int height) {
        Buffer bytes = Buffer.buffer(bytesOf(jpeg));
        int at = 2;
        while (bytes.getUnsignedShort(at) != 0xFFC0 && bytes.getUnsignedShort(at) != 0xFFC2) {
            at += 2 + bytes.getUnsignedShort(at + 2);
        }
        return bytes.setUnsignedShort(at + 5, height)
                .setUnsignedShort(at + 7, width)
                .getBytes();
    }
}
