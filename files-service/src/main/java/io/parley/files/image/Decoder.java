package io.parley.files.image;

import io.parley.api.file.Rendition;
import io.parley.files.image.container.ImageFile;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Decodes a PNG, JPEG, GIF or WebP, by what its bytes are and not by what it is called. It blocks. */
final class Decoder {
    /** A decoder holds whole rows, however few of their pixels are wanted. */
    static final int MAX_SIDE = 30_000;

    /** A larger image is read with gaps, so that the memory it takes has a bound. */
    private static final int MAX_DECODED_PIXELS = 6_000_000;

    /** The decoded pixels, the Huffman tables of a real image, and the garbage of one row. */
    private static final long WEBP_WORKING_BYTES = 64 << 20;

    /** The pixels are sRGB, and may be fewer. Both they and the size are as the image is meant to be held. */
    record Decoded(BufferedImage pixels, String format, Rendition.ImageInfo size) {}

    private final int maxPixels;
    private final int maxMegabytes;
    private final Semaphore freeMegabytes;

    /** All calls share the memory, for {@link ImageFile#decoderBytes()}. */
    Decoder(int maxPixels, long memoryBytes) {
        this.maxPixels = maxPixels;
        this.maxMegabytes = (int) (memoryBytes >> 20);
        this.freeMegabytes = new Semaphore(maxMegabytes);
        // ImageIO looks for plugins only once by itself, with the class loader of whichever thread comes first.
        ImageIO.scanForPlugins();
    }

    /** An animation's first frame. Empty for anything else, and for an image that is damaged. */
    Optional<Decoded> decode(Path file) throws IOException {
        return ImageFile.read(file).filter(ImageFile::isDecodable).flatMap(image -> decode(file, image));
    }

    private Optional<Decoded> decode(Path file, ImageFile image) {
        checkSize(image);
        int megabytes = (int) (image.decoderBytes() >> 20);
        freeMegabytes.acquireUninterruptibly(megabytes);
        try {
            return Optional.of(read(file, image));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        } finally {
            freeMegabytes.release(megabytes);
        }
    }

    private void checkSize(ImageFile image) {
        Rectangle canvas = image.canvas();
        if ((long) canvas.width * canvas.height > maxPixels) {
            throw new ImageTooLargeException("An image may have at most " + maxPixels + " pixels.");
        }
        if (Math.max(canvas.width, canvas.height) > MAX_SIDE) {
            throw new ImageTooLargeException("An image may have at most " + MAX_SIDE + " pixels on a side.");
        }
        if (image.decoderBytes() >> 20 > maxMegabytes) {
            throw new ImageTooLargeException(
                    "An image may take at most " + maxMegabytes + " MiB to decode. Save it with fewer pixels.");
        }
    }

    private static Decoded read(Path file, ImageFile image) throws IOException {
        Rectangle canvas = image.canvas();
        int step = (int) Math.ceil(Math.sqrt((double) canvas.width * canvas.height / MAX_DECODED_PIXELS));
        BufferedImage pixels = Colors.toSrgb(readFrame(file, image, step), image.profile());
        if (!image.frame().equals(canvas)) {
            pixels = onCanvas(pixels, image, step);
        }
        Orientation orientation = Orientation.typeOf(image.orientation());
        boolean isTurned = orientation.compareTo(Orientation.LEFT_TOP) >= 0;
        return new Decoded(
                ExifFilterUtils.getFilterForOrientation(orientation).apply(pixels),
                image.format(),
                isTurned
                        ? new Rendition.ImageInfo(canvas.height, canvas.width)
                        : new Rendition.ImageInfo(canvas.width, canvas.height));
    }

    private static BufferedImage readFrame(Path file, ImageFile image, int step) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(image.format()).next();
        try (ImageInputStream in = ImageFile.open(file)) {
            long allowance = image.decoderBytes() / 2 + WEBP_WORKING_BYTES;
            reader.setInput(
                    image.format().equals("webp") ? new AllocationLimitedStream(in, reader, allowance) : in,
                    false,
                    true);
            if (reader.getWidth(0) != image.frame().width || reader.getHeight(0) != image.frame().height) {
                throw new IOException("The decoder found another size than the one that was checked.");
            }
            ImageReadParam sparsely = reader.getDefaultReadParam();
            sparsely.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, sparsely);
        } finally {
            reader.dispose();
        }
    }

    /** Browsers leave the rest of the canvas clear, whatever background the file names. */
    private static BufferedImage onCanvas(BufferedImage frame, ImageFile image, int step) {
        BufferedImage canvas = new BufferedImage(
                (image.canvas().width + step - 1) / step,
                (image.canvas().height + step - 1) / step,
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = canvas.createGraphics();
        pen.drawImage(frame, image.frame().x / step, image.frame().y / step, null);
        pen.dispose();
        return canvas;
    }
}
