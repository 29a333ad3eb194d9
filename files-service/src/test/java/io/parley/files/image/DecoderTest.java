package io.parley.files.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Strings;
import io.parley.api.file.Rendition;
import io.parley.files.Samples;
import io.vertx.core.buffer.Buffer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private static final long MEMORY = 64 << 20;

    private Decoder decoder = new Decoder(50_000_000, MEMORY);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "corners.png, png, 3072",
        "corners.jpg, jpeg, 3072",
        "sticker-120x80.gif, gif, 9600",
        "lossy.webp, webp, 9600"
    })
    void pixelsAreCountedAtTheLimit(String sample, String format, int pixels) throws IOException {
        decoder = new Decoder(pixels, MEMORY);
        assertThat(decode(sample).format()).isEqualTo(format);

        decoder = new Decoder(pixels - 1, MEMORY);
        assertThatThrownBy(() -> decode(sample)).hasMessageContaining((pixels - 1) + " pixels");
    }

    @Test
    void aLongThinImageIsTooLargeAndAnotherFormatIsNoImage() throws IOException {
        assertThatThrownBy(() -> decode(blank(Decoder.MAX_SIDE + 1, 1, "png"))).hasMessageContaining("on a side");
        assertThat(decode(blank(4, 4, "tiff"))).isEmpty();
    }

    @Test
    void aLargeImageKeepsItsSizeButIsNotHeldWhole() throws IOException {
        Decoder.Decoded image = decode(blank(4_000, 2_000, "gif")).orElseThrow();

        assertThat(image.size()).isEqualTo(new Rendition.ImageInfo(4_000, 2_000));
        assertThat(image.pixels().getWidth()).isEqualTo(2_000);
    }

    @Test
    void whatADecoderMustHoldWholeHasABound() {
        assertThatThrownBy(() -> decode(Samples.resized("progressive.jpg", 8_064, 6_048)))
                .isInstanceOf(ImageTooLargeException.class)
                .hasMessageContaining("64 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p3-green.jpg", "p3-green.webp"})
    void aProfileThatClaimsGigabytesIsNotAllocated(String sample) {
        byte[] image = Samples.bytesOf(sample);
        int profile = new String(image, StandardCharsets.ISO_8859_1).indexOf("acsp") - 36;
        ByteBuffer.wrap(image).putInt(profile, 2_000_000_000);

        assertThatThrownBy(() -> decode(image)).isInstanceOf(ImageTooLargeException.class);
    }

    /** Both are valid and have one pixel. The second has 65,536 groups of Huffman tables, which take 350 MB. */
    @Test
    void aWebpThatAsksForEndlessTablesIsNotDecoded() throws IOException {
        assertThat(decode(webpWithTableGroups(256))).isPresent();
        assertThat(decode(webpWithTableGroups(65_536))).isEmpty();
    }

    /** The values for profiles are those of Little CMS, by way of Pillow. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            cmyk-red.jpg,            200,  40,  40, 255
            cmyk-plain.jpg,          200,  40,  40, 255
            cmyk-profile.jpg,          0, 151, 218, 255
            ycck-profile.jpg,        179,  82,  68, 255
            progressive.jpg,         200,  40,  40, 255
            grey100.jpg,             100, 100, 100, 255
            grey-gamma18.jpg,        119, 119, 119, 255
            grey-gamma18.png,        119, 119, 119, 255
            grey100-8bit.png,        100, 100, 100, 255
            grey100-16bit.png,       100, 100, 100, 255
            grey100-key.png,         100, 100, 100, 255
            grey100-alpha-8bit.png,  100, 100, 100, 255
            grey100-alpha-16bit.png, 100, 100, 100, 128
            grey102-4bit.png,        102, 102, 102, 255
            grey102-4bit-key.png,    102, 102, 102, 255
            rgb-16bit.png,           200,  40,  40, 255
            rgba-16bit.png,          200,  40,  40, 128
            palette-alpha.png,       200,  40,  40, 128
            p3-green.png,              0, 162,  40, 255
            p3-green-alpha.png,        0, 162,  40, 128
            p3-green-palette.png,      0, 162,  40, 255
            p3-green.jpg,              0, 162,  40, 255
            p3-green.webp,             0, 162,  40, 255
            p3-green-alpha.webp,       0, 162,  40, 128
            lossless.webp,           200,  40,  40, 255
            lossless-alpha.webp,     200,  40,  40, 128
            lossy-alpha.webp,        200,  40,  40, 128
            animated-lossless.webp,  200,  40,  40, 255
            animated-lossy.webp,     200,  40,  40, 255
            """)
    void aThumbnailHasTheImagesColor(String sample, int red, int green, int blue, int alpha) throws IOException {
        BufferedImage thumbnail = new TargetSize.Square(20).fit(decode(sample).pixels());

        assertColor(thumbnail, 10, 10, new Color(red, green, blue, alpha));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sticker-120x80.gif", "sticker-120x80.webp"})
    void aSmallFirstFrameLiesOnItsCanvas(String sample) throws IOException {
        Decoder.Decoded image = decode(sample);

        assertThat(image.size()).isEqualTo(new Rendition.ImageInfo(120, 80));
        assertColor(image.pixels(), 40, 20, new Color(200, 40, 40));
        assertColor(image.pixels(), 79, 59, new Color(200, 40, 40));
        assertThat(List.of(image.pixels().getRGB(39, 20), image.pixels().getRGB(119, 79)))
                .containsOnly(0);
    }

    @ParameterizedTest
    @EnumSource
    void anImageIsTurnedAsItsCameraSays(ExifPlacement placement) throws IOException {
        List<List<Color>> topCorners = List.of(
                List.of(Color.RED, Color.GREEN),
                List.of(Color.GREEN, Color.RED),
                List.of(Color.WHITE, Color.BLUE),
                List.of(Color.BLUE, Color.WHITE),
                List.of(Color.RED, Color.BLUE),
                List.of(Color.BLUE, Color.RED),
                List.of(Color.WHITE, Color.GREEN),
                List.of(Color.GREEN, Color.WHITE));
        for (int orientation = 1; orientation <= 8; orientation++) {
            Decoder.Decoded image = decode(placement.imageWith(orientation)).orElseThrow();

            assertThat(image.size())
                    .isEqualTo(orientation < 5 ? new Rendition.ImageInfo(64, 48) : new Rendition.ImageInfo(48, 64));
            List<Color> corners = topCorners.get(orientation - 1);
            assertColor(image.pixels(), 4, 4, corners.get(0));
            assertColor(image.pixels(), image.size().width() - 4, 4, corners.get(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"located.png", "located.jpg", "located.gif", "located.webp", "animated-lossless.webp"})
    void aDamagedImageIsTooLargeOrNoImageOrCanBeScaled(String sample) throws IOException {
        decoder = new Decoder(100_000, MEMORY);
        Random random = new Random(1);
        byte[] sound = Samples.bytesOf(sample);
        for (int attempt = 0; attempt < 150; attempt++) {
            byte[] damaged = Arrays.copyOf(sound, attempt % 5 == 0 ? random.nextInt(sound.length) + 1 : sound.length);
            damaged[random.nextInt(Math.min(damaged.length, attempt % 2 == 0 ? 60 : 2_000))] = (byte) random.nextInt();
            try {
                for (Decoder.Decoded image : decode(damaged).stream().toList()) {
                    assertThat(new TargetSize.Square(20).fit(image.pixels()).getWidth())
                            .isEqualTo(20);
                    assertThat(new TargetSize.Within(8, 8).fit(image.pixels()).getHeight())
                            .isBetween(1, 8);
                }
            } catch (ImageTooLargeException rejection) {
                assertThat(rejection).hasMessageContaining("pixels");
            }
        }
    }

    private static void assertColor(BufferedImage image, int x, int y, Color expected) {
        assertThat(new Color(image.getRGB(x, y), true).getRGBComponents(null))
                .containsExactly(expected.getRGBComponents(null), within(4.5f / 255));
    }

    private Decoder.Decoded decode(String sample) throws IOException {
        return decode(Samples.bytesOf(sample)).orElseThrow();
    }

    private Optional<Decoder.Decoded> decode(byte[] bytes) throws IOException {
        return decoder.decode(Files.write(folder.resolve("upload"), bytes));
    }

    private static byte[] webpWithTableGroups(int groups) {
        // After the header: no transform, no cache, and a map of groups, with blocks of 4 and no cache of its own.
        StringBuilder bits = new StringBuilder(bitsOf(0x2F, 40) + "0010000");
        for (int symbol : new int[] {(groups - 1) & 0xFF, (groups - 1) >> 8, 0, 0, 0}) {
            bits.append("101").append(bitsOf(symbol, 8));
        }
        bits.append("1000".repeat(5 * groups));
        BitSet set = new BitSet();
        IntStream.range(0, bits.length()).forEach(at -> set.set(at, bits.charAt(at) == '1'));
        byte[] data = Arrays.copyOf(set.toByteArray(), bits.length() / 16 * 2 + 16);
        return Buffer.buffer("RIFF")
                .appendIntLE(12 + data.length)
                .appendString("WEBPVP8L")
                .appendIntLE(data.length)
                .appendBytes(data)
                .getBytes();
    }

    /** Lowest first. */
    private static String bitsOf(int value, int count) {
        return Strings.padEnd(
                new StringBuilder(Integer.toBinaryString(value)).reverse().toString(), count, '0');
    }

    private static byte[] blank(int width, int height, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED), format, bytes);
        return bytes.toByteArray();
    }
}
