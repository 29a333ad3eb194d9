package io.parley.files.image.container;

import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;

/**
 * What the segments or chunks of an image file say, without decoding its pixels.
 *
 * @param format as in its media type
 * @param frame where on the canvas the first frame lies
 * @param orientation Exif's, from 1 to 8
 * @param profile an ICC profile that the decoder does not apply
 * @param decoderBytes the memory that decoding takes however few pixels are wanted
 * @param withoutMetadata the file with only its pixels, animation, colors and orientation
 */
public record ImageFile(
        String format,
        boolean isDecodable,
        Rectangle canvas,
        Rectangle frame,
        int orientation,
        Optional<Buffer> profile,
        long decoderBytes,
        Splice withoutMetadata) {
    private static final int SIGNATURE_BYTES = 12;

    /** Empty if it does not start as a JPEG, PNG, GIF or WebP. It blocks. */
    public static Optional<ImageFile> read(Path file) throws IOException {
        try (ImageInputStream in = open(file)) {
            byte[] start = new byte[(int) Math.min(SIGNATURE_BYTES, in.length())];
            in.readFully(start);
            in.seek(0);
            Optional<ContainerReader> reader = readerFor(new String(start, StandardCharsets.ISO_8859_1), in);
            return reader.isEmpty()
                    ? Optional.empty()
                    : Optional.of(reader.get().read());
        }
    }

    /** The JDK's stream makes a system call for each byte. */
    public static ImageInputStream open(Path file) throws IOException {
        ImageInputStream in =
                new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile(), false, null);
        if (in == null) {
            throw new NoSuchFileException(file.toString());
        }
        return in;
    }

    private static Optional<ContainerReader> readerFor(String start, ImageInputStream in) throws IOException {
        if (start.startsWith("\u00ff\u00d8\u00ff")) {
            return Optional.of(new JpegReader(in));
        }
        if (start.startsWith(PngReader.SIGNATURE)) {
            return Optional.of(new PngReader(in));
        }
        if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
            return Optional.of(new GifReader(in));
        }
        if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
            return Optional.of(new WebpReader(in));
        }
        return Optional.empty();
    }
}
