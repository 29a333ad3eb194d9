package io.parley.files.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.file.Rendition;
import io.parley.errors.ApiException;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    /** EXIF that says only "turn me a quarter clockwise". */
    private static final byte[] TURNED = HexFormat.of()
            .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");

    private static final int JFIF_HEADER_BYTES = 20;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void pixelsAreCountedAtTheLimit(String format) throws IOException {
        byte[] image = encode(40, 10, format);

        assertThat(decode(image, 400).orElseThrow().format()).isEqualTo(format);
        assertThatThrownBy(() -> decode(image, 399)).hasMessageContaining("399 pixels");
    }

    @Test
    void aLongThinImageIsRefusedAndAnotherFormatIsNoImage() throws IOException {
        assertThatThrownBy(() -> decode(encode(Decoder.MAX_SIDE + 1, 1, "png"), 100_000))
                .hasMessageContaining("on a side");
        assertThat(decode(encode(4, 4, "tiff"), 100)).isEmpty();
    }

    @Test
    void aLargeImageKeepsItsSizeButIsNotHeldWhole() throws IOException {
        Decoder.Decoded image = decode(encode(4_000, 2_000, "gif"), 8_000_000).orElseThrow();

        assertThat(image.size()).isEqualTo(new Rendition.ImageInfo(4_000, 2_000));
        assertThat(image.pixels().getWidth()).isEqualTo(2_000);
    }

    @Test
    void aPhotoIsTurnedAsItsCameraSays() throws IOException {
        byte[] plain = encode(40, 10, "jpeg");
        ByteBuffer photo = ByteBuffer.allocate(plain.length + TURNED.length)
                .put(plain, 0, JFIF_HEADER_BYTES)
                .put(TURNED)
                .put(plain, JFIF_HEADER_BYTES, plain.length - JFIF_HEADER_BYTES);

        Decoder.Decoded image = decode(photo.array(), 400).orElseThrow();

        assertThat(image.size()).isEqualTo(new Rendition.ImageInfo(10, 40));
        assertThat(new Color(image.pixels().getRGB(5, 2)).getRed()).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aDamagedImageIsRefusedOrNoImageOrCanBeScaled(String format) throws IOException {
        Random random = new Random(1);
        byte[] sound = encode(40, 10, format);
        for (int attempt = 0; attempt < 150; attempt++) {
            byte[] damaged = Arrays.copyOf(sound, attempt % 5 == 0 ? random.nextInt(sound.length) + 1 : sound.length);
            damaged[random.nextInt(Math.min(damaged.length, 200))] = (byte) random.nextInt();
            try {
                for (Decoder.Decoded image : decode(damaged, 100_000).stream().toList()) {
                    assertThat(new TargetSize.Square(20).fit(image.pixels()).getWidth())
                            .isEqualTo(20);
                    assertThat(new TargetSize.Within(8, 8).fit(image.pixels()).getHeight())
                            .isBetween(1, 8);
                }
            } catch (ApiException rejection) {
                assertThat(rejection).hasMessageContaining("pixels");
            }
        }
    }

    private Optional<Decoder.Decoded> decode(byte[] bytes, int maxPixels) throws IOException {
        return Decoder.decode(Files.write(folder.resolve("upload"), bytes), maxPixels);
    }

    /** Red at its left edge. */
    private static byte[] encode(int width, int height, String format) throws IOException {
        var image = new BufferedImage(
                width, height, format.equals("gif") ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_INT_RGB);
        var pen = image.createGraphics();
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, 16, height);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }
}
