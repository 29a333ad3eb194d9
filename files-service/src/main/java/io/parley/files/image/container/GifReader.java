package io.parley.files.image.container;

import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

final class GifReader extends ContainerReader {
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int APPLICATION = 0xFF;
    private static final int HAS_COLOR_TABLE = 0x80;

    /** Looping and the ICC profile. XMP is another application's. */
    private static final Set<String> KEPT_APPLICATIONS = Set.of("NETSCAPE2.0", "ANIMEXTS1.0", "ICCRGBG1012");

    GifReader(ImageInputStream in) throws IOException {
        super("gif", in);
    }

    @Override
    void readBlocks() throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        skip("GIF89a".length());
        canvas = new Rectangle(in.readUnsignedShort(), in.readUnsignedShort());
        int flags = in.readUnsignedByte();
        skip(2 + colorTableBytes(flags));
        keep(0);
        int type = 0;
        while (type != TRAILER) {
            long start = in.getStreamPosition();
            type = in.readUnsignedByte();
            if (type == IMAGE) {
                readImage();
            }
            if (type == IMAGE || type == TRAILER || (type == EXTENSION && readExtension())) {
                keep(start);
            }
        }
    }

    @Override
    Splice assemble(Splice blocks, Optional<Buffer> exif) {
        return blocks;
    }

    private void readImage() throws IOException {
        Rectangle bounds = new Rectangle(
                in.readUnsignedShort(), in.readUnsignedShort(), in.readUnsignedShort(), in.readUnsignedShort());
        frame = frame.isEmpty() ? bounds : frame;
        // The pixels start with the size of their codes.
        skip(colorTableBytes(in.readUnsignedByte()) + 1);
        skipSubBlocks();
    }

    /** Whether it is to be kept. */
    private boolean readExtension() throws IOException {
        int label = in.readUnsignedByte();
        String first = readText(in.readUnsignedByte());
        if (!first.isEmpty()) {
            skipSubBlocks();
        }
        return label == GRAPHIC_CONTROL || (label == APPLICATION && KEPT_APPLICATIONS.contains(first));
    }

    private void skipSubBlocks() throws IOException {
        for (int length = in.read(); length > 0; length = in.read()) {
            skip(length);
        }
    }

    private static int colorTableBytes(int flags) {
        return (flags & HAS_COLOR_TABLE) == 0 ? 0 : 3 * (2 << (flags & 7));
    }
}
