package io.parley.files.image.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.ImageInputStream;

final class PngReader extends ContainerReader {
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

    /** Pixels, colors and animation. */
    private static final Set<String> KEPT = Set.of(
            "IHDR", "PLTE", "IDAT", "IEND", "tRNS", "bKGD", "pHYs", "sBIT", "gAMA", "cHRM", "sRGB", "iCCP", "cICP",
            "mDCV", "cLLI", "acTL", "fcTL", "fdAT");

    /** The text chunks in which ImageMagick and GIMP keep Exif. */
    private static final Set<String> EXIF_KEYWORDS = Set.of("Raw profile type exif", "Raw profile type APP1");

    private static final int END_OF_HEADER = 33;
    private static final int CRC_BYTES = 4;

    /** A file has one of each at most, and inflating many would take long. */
    private boolean hasReadProfile;

    private boolean hasReadExifText;

    PngReader(ImageInputStream in) throws IOException {
        super("png", in);
    }

    @Override
    void readBlocks() throws IOException {
        skip(SIGNATURE.length());
        keep(0);
        String type = "";
        while (!type.equals("IEND")) {
            long start = in.getStreamPosition();
            long length = in.readUnsignedInt();
            type = readText(4);
            long end = in.getStreamPosition() + length + CRC_BYTES;
            readChunk(type, length);
            in.seek(end);
            if (KEPT.contains(type)) {
                keep(start);
            }
        }
    }

    /** Browsers heed Exif only before the pixels. */
    @Override
    Splice assemble(Splice blocks, Optional<Buffer> exif) {
        return exif.map(tags -> blocks.insert(END_OF_HEADER, chunkOf(tags))).orElse(blocks);
    }

    private static Buffer chunkOf(Buffer exif) {
        Buffer body = Buffer.buffer("eXIf").appendBuffer(exif);
        return Buffer.buffer()
                .appendInt(exif.length())
                .appendBuffer(body)
                .appendInt(Hashing.crc32().hashBytes(body.getBytes()).asInt());
    }

    private void readChunk(String type, long length) throws IOException {
        switch (type) {
            case "IHDR" -> frame = new Rectangle(in.readInt(), in.readInt());
            case "eXIf" -> readExif(readUpTo(length));
            case "iCCP" -> readProfile(length);
            case "tEXt", "zTXt" -> readExifText(length, type.equals("zTXt"));
            default -> {}
        }
    }

    private void readProfile(long length) throws IOException {
        if (!hasReadProfile) {
            hasReadProfile = true;
            profile = Optional.of(Buffer.buffer(valueIn(readUpTo(length), true)));
        }
    }

    /** The text is an empty line, a name and a length, and then lines of hexadecimal. */
    private void readExifText(long length, boolean isCompressed) throws IOException {
        byte[] chunk = readUpTo(length);
        String keyword = new String(chunk, 0, Math.max(0, Bytes.indexOf(chunk, (byte) 0)), ISO_8859_1);
        if (hasReadExifText || !EXIF_KEYWORDS.contains(keyword)) {
            return;
        }
        hasReadExifText = true;
        String text = new String(valueIn(chunk, isCompressed), ISO_8859_1);
        String hex = text.lines().skip(3).collect(Collectors.joining());
        if (hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit)) {
            readExif(HexFormat.of().parseHex(hex));
        }
    }

    /** What follows the keyword, and the byte that names the compression. Empty if it is damaged. */
    private static byte[] valueIn(byte[] chunk, boolean isCompressed) {
        int start = Math.min(chunk.length, Bytes.indexOf(chunk, (byte) 0) + (isCompressed ? 2 : 1));
        byte[] value = Arrays.copyOfRange(chunk, start, chunk.length);
        if (!isCompressed) {
            return value;
        }
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(value))) {
            return inflated.readNBytes(MAX_BLOCK_BYTES);
        } catch (IOException damaged) {
            return new byte[0];
        }
    }
}
