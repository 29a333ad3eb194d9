package io.parley.files.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import com.google.common.primitives.Bytes;
import io.parley.files.Samples;
import io.parley.files.image.container.ImageFile;
import io.parley.files.storage.Splice;
import io.vertx.core.buffer.Buffer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WithoutMetadataTest {
    private final Decoder decoder = new Decoder(100_000, 64 << 20);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"located.jpg", "located.png", "located.webp", "located.gif"})
    void thePositionGoesAndTheLookStays(String sample) throws Exception {
        byte[] original = Samples.bytesOf(sample);

        byte[] shown = strip(original);

        assertThat(new String(original, ISO_8859_1)).contains("Hometown", "GPSLatitude");
        assertThat(new String(shown, ISO_8859_1)).doesNotContain("Hometown", "GPSLatitude");
        assertNoPosition(shown);
        assertThat(pixelsOf(shown)).isEqualTo(pixelsOf(original));
    }

    @ParameterizedTest
    @EnumSource
    void everyOrientationStays(ExifPlacement placement) throws Exception {
        for (int orientation = 1; orientation <= 8; orientation++) {
            byte[] original = placement.imageWith(orientation);

            byte[] shown = strip(original);

            assertThat(shown.length).isLessThan(original.length - 200);
            assertNoPosition(shown);
            assertThat(pixelsOf(shown)).isEqualTo(pixelsOf(original));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "progressive.jpg",
                "ycck-profile.jpg",
                "p3-green-palette.png",
                "sticker-120x80.gif",
                "lossy.webp",
                "lossy-alpha.webp",
                "animated-lossy.webp"
            })
    void aCleanImageStaysAsItIsAndLosesWhatIsAppended(String sample) throws IOException {
        byte[] clean = Samples.bytesOf(sample);

        assertThat(strip(clean)).isEqualTo(clean);
        assertThat(strip(Bytes.concat(clean, Samples.bytesOf("with-gps.jpg")))).isEqualTo(clean);
    }

    @Test
    void anAnimationWithACommentBeforeEachFrameKeepsEveryFrame() throws IOException {
        HexFormat hex = HexFormat.of();
        String header = "474946383961" + "01000100800000" + "000000ffffff";
        String comment = "21fe016300";
        String frame = "2c000000000100010000" + "0202440100";

        String shown = hex.formatHex(strip(hex.parseHex(header + (comment + frame).repeat(100) + "3b")));

        assertThat(shown.replace(comment, "")).isEqualTo(header + frame.repeat(100) + "3b");
    }

    @Test
    void aPhotoThatIsCutShortLosesItsPositionToo() throws IOException {
        byte[] photo = Samples.bytesOf("located.jpg");

        for (int length = 3; length < photo.length; length += 37) {
            assertThat(new String(strip(Arrays.copyOf(photo, length)), ISO_8859_1))
                    .doesNotContain("Hometown");
        }
    }

    private static void assertNoPosition(byte[] image) throws Exception {
        Metadata metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(image));
        assertThat(metadata.getDirectories())
                .doesNotHaveAnyElementsOfTypes(GpsDirectory.class, XmpDirectory.class)
                .allSatisfy(directory -> assertThat(directory.getErrors()).isEmpty());
    }

    private byte[] strip(byte[] image) throws IOException {
        Buffer copy = Buffer.buffer();
        for (Splice.Piece piece :
                ImageFile.read(write(image)).orElseThrow().withoutMetadata().pieces()) {
            if (piece instanceof Splice.Range range) {
                copy.appendBytes(image, (int) range.offset(), (int) range.length());
            } else {
                copy.appendBuffer(((Splice.Literal) piece).bytes());
            }
        }
        return copy.getBytes();
    }

    /** With the width last. */
    private int[] pixelsOf(byte[] image) throws IOException {
        BufferedImage pixels = decoder.decode(write(image)).orElseThrow().pixels();
        int width = pixels.getWidth();
        int[] all = new int[width * pixels.getHeight() + 1];
        all[all.length - 1] = width;
        return pixels.getRGB(0, 0, width, pixels.getHeight(), all, 0, width);
    }

    private Path write(byte[] image) throws IOException {
        return Files.write(folder.resolve("image"), image);
    }
}
