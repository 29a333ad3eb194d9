package io.parley.files.image;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.file.Rendition;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Decodes a PNG, JPEG or GIF, by what its bytes are and not by what it is called. It blocks. */
final class Decoder {
    /** A decoder holds whole rows, however few of their pixels are wanted. */
    static final int MAX_SIDE = 30_000;

    /** A larger image is read with gaps, so that the memory it takes has a bound. */
    private static final int MAX_DECODED_PIXELS = 6_000_000;

    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

    /** Both the pixels, which may be fewer, and the size are as the image is meant to be held. */
    record Decoded(BufferedImage pixels, String format, Rendition.ImageInfo size) {}

    private Decoder() {}

    /** Empty for anything else, and for an image that is damaged. It refuses one that is too large by its header alone. */
    static Optional<Decoded> decode(Path file, int maxPixels) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            return readers.hasNext() ? decode(readers.next(), in, maxPixels) : Optional.empty();
        }
    }

    private static Optional<Decoded> decode(ImageReader reader, ImageInputStream in, int maxPixels) {
        try {
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            reader.setInput(in, false, true);
            return FORMATS.contains(format) ? Optional.of(read(reader, format, maxPixels)) : Optional.empty();
        } catch (ApiException rejection) {
            throw rejection;
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static Decoded read(ImageReader reader, String format, int maxPixels) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        checkSize(width, height, maxPixels);
        int step = (int) Math.ceil(Math.sqrt((double) width * height / MAX_DECODED_PIXELS));
        ImageReadParam sparsely = reader.getDefaultReadParam();
        sparsely.setSourceSubsampling(step, step, 0, 0);
        Orientation orientation = format.equals("jpeg") ? orientationIn(reader) : Orientation.TOP_LEFT;
        BufferedImage pixels = reader.read(0, sparsely);
        boolean isTurned = orientation.compareTo(Orientation.LEFT_TOP) >= 0;
        return new Decoded(
                ExifFilterUtils.getFilterForOrientation(orientation).apply(pixels),
                format,
                isTurned ? new Rendition.ImageInfo(height, width) : new Rendition.ImageInfo(width, height));
    }

    private static void checkSize(int width, int height, int maxPixels) {
        if ((long) width * height > maxPixels) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("An image may have at most " + maxPixels + " pixels.");
        }
        if (Math.max(width, height) > MAX_SIDE) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("An image may have at most " + MAX_SIDE + " pixels on a side.");
        }
    }

    /** Cameras write metadata that Java refuses, around pixels that it reads well. */
    private static Orientation orientationIn(ImageReader reader) {
        try {
            return requireNonNullElse(ExifUtils.getExifOrientation(reader, 0), Orientation.TOP_LEFT);
        } catch (IOException | RuntimeException unreadable) {
            return Orientation.TOP_LEFT;
        }
    }
}
