package io.parley.files.image.container;

import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

final class WebpReader extends ContainerReader {
    /** Pixels, colors and animation. */
    private static final Set<String> KEPT = Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ICCP", "ANIM", "ANMF");

    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FLAGS_OFFSET = HEADER_BYTES + CHUNK_HEADER_BYTES;
    private static final int HAS_XMP = 0x04;
    private static final int HAS_EXIF = 0x08;
    private static final int HAS_ALPHA = 0x10;
    private static final int SIDE_BITS = 14;
    private static final int SIDE_MASK = (1 << SIDE_BITS) - 1;

    private boolean isExtended;
    private int flags;

    WebpReader(ImageInputStream in) throws IOException {
        super("webp", in);
    }

    @Override
    void readBlocks() throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        skip(HEADER_BYTES);
        keep(0);
        while (in.getStreamPosition() < size) {
            long start = in.getStreamPosition();
            String type = readText(4);
            long length = in.readUnsignedInt();
            readChunk(type, length);
            in.seek(start + CHUNK_HEADER_BYTES + length + length % 2);
            if (KEPT.contains(type)) {
                keep(start);
            }
        }
    }

    /** The header tells the file's size and which chunks it has. Only the extended format can have Exif. */
    @Override
    Splice assemble(Splice blocks, Optional<Buffer> exif) {
        Splice file = blocks;
        if (isExtended) {
            int left = (flags & ~(HAS_XMP | HAS_EXIF)) | (exif.isPresent() ? HAS_EXIF : 0);
            file = exif.map(tags -> blocks.insert(blocks.size(), chunkOf(tags)))
                    .orElse(blocks)
                    .replace(FLAGS_OFFSET, 1, Buffer.buffer().appendByte((byte) left));
        }
        int length = (int) file.size() - CHUNK_HEADER_BYTES;
        return file.replace(0, CHUNK_HEADER_BYTES, Buffer.buffer("RIFF").appendIntLE(length));
    }

    private static Buffer chunkOf(Buffer exif) {
        return Buffer.buffer("EXIF").appendIntLE(exif.length()).appendBuffer(exif);
    }

    private void readChunk(String type, long length) throws IOException {
        switch (type) {
            case "VP8X" -> readExtendedHeader();
            case "VP8 " -> {
                // After the frame's tag and start code.
                skip(6);
                setFrame(new Rectangle(in.readShort() & SIDE_MASK, in.readShort() & SIDE_MASK), false);
            }
            case "VP8L" -> {
                // After the signature.
                skip(1);
                int sides = in.readInt();
                setFrame(new Rectangle(1 + (sides & SIDE_MASK), 1 + (sides >> SIDE_BITS & SIDE_MASK)), true);
            }
            case "ANMF" -> setFrame(new Rectangle(2 * read24(), 2 * read24(), 1 + read24(), 1 + read24()), true);
            case "ICCP" -> needsHeapForProfile(readUpTo(PROFILE_START_BYTES));
            case "EXIF" -> readExif(readUpTo(length));
            default -> {}
        }
    }

    private void readExtendedHeader() throws IOException {
        if (in.getStreamPosition() == FLAGS_OFFSET) {
            flags = in.readInt();
            canvas = new Rectangle(1 + read24(), 1 + read24());
            isExtended = true;
        }
    }

    /** Lossless pixels, which alpha is too, are decoded whole before they are subsampled. */
    private void setFrame(Rectangle bounds, boolean mayBeLossless) {
        if (frame.isEmpty()) {
            frame = bounds;
            needsHeap((long) bounds.width * bounds.height * (mayBeLossless || (flags & HAS_ALPHA) != 0 ? 4 : 1));
        }
    }

    private int read24() throws IOException {
        return in.readUnsignedShort() | in.readUnsignedByte() << 16;
    }
}
