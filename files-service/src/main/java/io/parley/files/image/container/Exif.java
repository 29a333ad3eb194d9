package io.parley.files.image.container;

import static com.drew.metadata.exif.ExifDirectoryBase.TAG_ORIENTATION;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifTiffHandler;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** Reads and writes the one Exif tag that changes how an image looks. */
final class Exif {
    static final int UPRIGHT = 1;

    /** Starts the block in a JPEG. Some programs write it in other formats too. */
    static final String PREAMBLE = ExifReader.JPEG_SEGMENT_PREAMBLE;

    private static final int LAST_ORIENTATION = 8;
    private static final int FIRST_DIRECTORY_OFFSET = 8;
    private static final int TYPE_SHORT = 3;

    private Exif() {}

    static int orientationIn(byte[] block) {
        Metadata metadata = new Metadata();
        int start = ExifReader.startsWithJpegExifPreamble(block) ? PREAMBLE.length() : 0;
        try {
            new TiffReader().processTiff(new ByteArrayReader(block), new OrientationHandler(metadata), start);
        } catch (TiffProcessingException | IOException damaged) {
            // The orientation may have come before the damage.
        }
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(tags -> tags.getInteger(TAG_ORIENTATION))
                .filter(orientation -> orientation >= UPRIGHT && orientation <= LAST_ORIENTATION)
                .orElse(UPRIGHT);
    }

    /** A big-endian TIFF header and one directory, with one entry and no successor. */
    static Buffer withOnly(int orientation) {
        return Buffer.buffer("MM\0*")
                .appendInt(FIRST_DIRECTORY_OFFSET)
                .appendUnsignedShort(1)
                .appendUnsignedShort(TAG_ORIENTATION)
                .appendUnsignedShort(TYPE_SHORT)
                .appendInt(1)
                .appendUnsignedShort(orientation)
                .appendUnsignedShort(0)
                .appendInt(0);
    }

    /** Passes over all other tags, whose values may overlap and so fill far more memory than the block. */
    private static final class OrientationHandler extends ExifTiffHandler {
        OrientationHandler(Metadata metadata) {
            super(metadata, null, 0);
        }

        @Override
        public boolean tryEnterSubIfd(int tag) {
            return false;
        }

        @Override
        public boolean hasFollowerIfd() {
            return false;
        }

        @Override
        public boolean customProcessTag(
                int offset, Set<Integer> visited, int headerOffset, RandomAccessReader reader, int tag, int bytes) {
            return tag != TAG_ORIENTATION || bytes > Integer.BYTES;
        }
    }
}
