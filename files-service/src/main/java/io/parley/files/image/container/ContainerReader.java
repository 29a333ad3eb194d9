package io.parley.files.image.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;

/**
 * Walks the blocks of one image file in bounded memory. Metadata libraries do not tell where in a file a block lies.
 * Only blocks that are known to be harmless are kept, since cameras put a position in blocks of their own too.
 */
abstract sealed class ContainerReader permits JpegReader, PngReader, GifReader, WebpReader {
    /** Of a block that is read into memory, such as Exif or a profile. */
    static final int MAX_BLOCK_BYTES = 4 << 20;

    /** From the size of an ICC profile to the end of its signature. */
    static final int PROFILE_START_BYTES = 40;

    /** Each is a request to the storage. A photo has two or three. */
    private static final int MAX_RANGES = 64;

    /** The heap has less room than the memory beside it, so its bytes count this many times. */
    private static final int HEAP_WEIGHT = 3;

    final ImageInputStream in;
    final long size;
    Rectangle canvas = new Rectangle();
    Rectangle frame = new Rectangle();
    Optional<Buffer> profile = Optional.empty();
    boolean isSupported = true;

    private final String format;
    private final List<Splice.Range> kept = new ArrayList<>();
    private int orientation = Exif.UPRIGHT;
    private long decoderBytes;

    ContainerReader(String format, ImageInputStream in) throws IOException {
        this.format = format;
        this.in = in;
        this.size = in.length();
    }

    /** Calls {@link #keep} for each block that a browser needs, in order. */
    abstract void readBlocks() throws IOException;

    /** Makes a valid file of the kept blocks, with this Exif block if there is one. */
    abstract Splice assemble(Splice blocks, Optional<Buffer> exif);

    final ImageFile read() throws IOException {
        try {
            readBlocks();
        } catch (EOFException cutShort) {
            // Decoders and browsers show what there is.
        }
        Optional<Buffer> exif =
                orientation == Exif.UPRIGHT ? Optional.empty() : Optional.of(Exif.withOnly(orientation));
        // As in browsers, a frame that overhangs its canvas enlarges it.
        Rectangle whole = new Rectangle(
                Math.max(canvas.width, frame.x + frame.width), Math.max(canvas.height, frame.y + frame.height));
        return new ImageFile(
                format,
                isSupported && !frame.isEmpty(),
                whole,
                frame,
                orientation,
                profile,
                decoderBytes,
                assemble(new Splice(List.copyOf(kept)), exif));
    }

    /**
     * Keeps the bytes from there to the stream's position. Only an animation with a note before each frame runs out of
     * ranges, and it then keeps its later notes rather than lose its later frames.
     */
    final void keep(long start) throws IOException {
        long end = Math.min(in.getStreamPosition(), size);
        if (start >= end) {
            return;
        }
        int last = kept.size() - 1;
        if (last >= 0
                && (kept.size() == MAX_RANGES
                        || kept.get(last).offset() + kept.get(last).length() == start)) {
            long offset = kept.get(last).offset();
            kept.set(last, new Splice.Range(offset, end - offset));
        } else {
            kept.add(new Splice.Range(start, end - start));
        }
    }

    final void readExif(byte[] block) {
        if (orientation == Exif.UPRIGHT) {
            orientation = Exif.orientationIn(block);
        }
    }

    final void needsHeap(long bytes) {
        decoderBytes += HEAP_WEIGHT * bytes;
    }

    final void needsNativeMemory(long bytes) {
        decoderBytes += bytes;
    }

    /** The decoders allocate the size that a profile starts with, whether or not the file holds that much. */
    final void needsHeapForProfile(byte[] start) {
        if (start.length >= PROFILE_START_BYTES
                && new String(start, PROFILE_START_BYTES - 4, 4, ISO_8859_1).equals("acsp")) {
            needsHeap(Integer.toUnsignedLong(ByteBuffer.wrap(start).getInt()));
        }
    }

    /** Fewer at the file's end, and {@link #MAX_BLOCK_BYTES} at most. */
    final byte[] readUpTo(long length) throws IOException {
        long available = Math.max(0, Math.min(length, size - in.getStreamPosition()));
        byte[] bytes = new byte[(int) Math.min(available, MAX_BLOCK_BYTES)];
        in.readFully(bytes);
        return bytes;
    }

    final String readText(int length) throws IOException {
        return new String(readUpTo(length), ISO_8859_1);
    }

    final void skip(long length) throws IOException {
        in.seek(in.getStreamPosition() + length);
    }
}
