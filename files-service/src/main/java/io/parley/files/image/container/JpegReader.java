package io.parley.files.image.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;

/** Stops at the image's end. Phones append videos and further images, each with a position of its own. */
final class JpegReader extends ContainerReader {
    private static final int MARKER = 0xFF;
    private static final int SOF_BASELINE = 0xC0;
    private static final int SOF_PROGRESSIVE = 0xC2;
    private static final int RST0 = 0xD0;
    private static final int SOI = 0xD8;
    private static final int EOI = 0xD9;
    private static final int SOS = 0xDA;
    private static final int APP0 = 0xE0;
    private static final int APP1 = 0xE1;
    private static final int APP2 = 0xE2;
    private static final int APP14 = 0xEE;

    private static final String ICC = "ICC_PROFILE\0";
    private static final int BYTES_PER_SEGMENT = 256;

    /** Each scan is one more pass over all the pixels. Encoders write about ten. */
    private static final int MAX_SCANS = 32;

    private long exifOffset = 2;
    private boolean isProgressive;
    private int components;
    private long samples;
    private int scans;

    JpegReader(ImageInputStream in) throws IOException {
        super("jpeg", in);
    }

    @Override
    void readBlocks() throws IOException {
        skip(2);
        keep(0);
        for (int marker = nextMarker(); marker >= 0; marker = nextMarker()) {
            long start = in.getStreamPosition() - 2;
            if (marker == EOI) {
                keep(start);
                return;
            }
            if (marker != SOI) {
                readSegment(marker, start);
            }
        }
    }

    @Override
    Splice assemble(Splice blocks, Optional<Buffer> exif) {
        return exif.map(tags -> Buffer.buffer()
                        .appendUnsignedShort(MARKER << 8 | APP1)
                        .appendUnsignedShort(2 + Exif.PREAMBLE.length() + tags.length())
                        .appendString(Exif.PREAMBLE)
                        .appendBuffer(tags))
                .map(segment -> blocks.insert(exifOffset, segment))
                .orElse(blocks);
    }

    /** Passes over pixel data, with its escapes and restart markers, and over padding. Negative at the file's end. */
    private int nextMarker() throws IOException {
        int previous = 0;
        for (int next = in.read(); next >= 0; previous = next, next = in.read()) {
            if (previous == MARKER && next != MARKER && next != 0 && (next < RST0 || next >= SOI)) {
                return next;
            }
        }
        return -1;
    }

    private void readSegment(int marker, long start) throws IOException {
        byte[] data = readUpTo(in.readUnsignedShort() - 2);
        // The decoder holds every segment, twice.
        needsHeap(2L * data.length + BYTES_PER_SEGMENT);
        if (marker >= APP0) {
            readApplicationSegment(marker, data, start);
            return;
        }
        if (marker == SOS) {
            readScan(data);
        } else if (marker >= SOF_BASELINE && marker <= SOF_PROGRESSIVE && components == 0) {
            isProgressive = marker == SOF_PROGRESSIVE;
            readFrameHeader(Buffer.buffer(data));
        } else if (isOtherFrameHeader(marker)) {
            isSupported = false;
        }
        keep(start);
    }

    /** Lossless, hierarchical and arithmetic coding, which browsers do not show either. Tables lie between them. */
    private static boolean isOtherFrameHeader(int marker) {
        return marker >> 4 == SOF_BASELINE >> 4 && marker % 4 != 0;
    }

    private void readApplicationSegment(int marker, byte[] data, long start) throws IOException {
        String name = new String(data, 0, Math.min(data.length, ICC.length()), ISO_8859_1);
        if (marker == APP1 && name.startsWith(Exif.PREAMBLE)) {
            readExif(data);
        } else if (marker == APP0 && name.startsWith("JFIF\0")) {
            // Strict readers want JFIF first.
            exifOffset = start == 2 ? in.getStreamPosition() : exifOffset;
            keep(start);
        } else if (marker == APP2 && name.equals(ICC) && data.length >= ICC.length() + 2) {
            readProfilePart(data);
            keep(start);
        } else if (marker == APP14 && name.startsWith("Adobe")) {
            keep(start);
        }
    }

    /** After the name come the part's number and the count of parts. No program splits the profile's header. */
    private void readProfilePart(byte[] data) {
        byte[] part = Arrays.copyOfRange(data, ICC.length() + 2, data.length);
        boolean isLast = data[ICC.length()] == data[ICC.length() + 1];
        isSupported &= isLast || part.length >= PROFILE_START_BYTES;
        needsHeapForProfile(part);
    }

    /** The precision, the height, the width and the count of components, then three bytes for each. */
    private void readFrameHeader(Buffer header) {
        components = header.length() / 3 - 2;
        if (components < 1) {
            isSupported = false;
            return;
        }
        frame = new Rectangle(header.getUnsignedShort(3), header.getUnsignedShort(1));
        int sum = 0;
        int maxAcross = 1;
        int maxDown = 1;
        for (int component = 0; component < components; component++) {
            int sampling = header.getUnsignedByte(7 + 3 * component);
            sum += (sampling >> 4) * (sampling & 0xF);
            maxAcross = Math.max(maxAcross, sampling >> 4);
            maxDown = Math.max(maxDown, sampling & 0xF);
        }
        samples = (long) frame.width * frame.height * sum / ((long) maxAcross * maxDown);
    }

    private void readScan(byte[] header) throws IOException {
        scans++;
        isSupported &= scans <= MAX_SCANS;
        // Unless one scan holds everything, libjpeg keeps a 16-bit coefficient for every sample.
        if (scans == 1 && (isProgressive || header.length == 0 || header[0] < components)) {
            needsNativeMemory(2 * samples);
        }
        if (nextMarker() >= 0) {
            skip(-2);
        }
    }
}
