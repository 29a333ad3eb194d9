package io.parley.auth.profile;

import io.parley.api.user.Picture;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The picture of a user who has uploaded none: a mirrored pattern in a colour of their own. */
final class Identicon {
    private static final int ROWS = 7;

    private Identicon() {}

    static byte[] png(Picture picture, long userId) {
        SplittableRandom random = new SplittableRandom(userId);
        var image = new BufferedImage(
                picture.defaultWidth(),
                picture.defaultHeight(),
                BufferedImage.TYPE_BYTE_BINARY,
                palette(random.nextFloat(), picture));
        paint(image, BitSet.valueOf(random.longs(2).toArray()));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** A cover is a background, so its two colours are close. */
    private static IndexColorModel palette(float hue, Picture picture) {
        int pale = Color.HSBtoRGB(hue, 0.12f, 0.97f);
        int strong = picture == Picture.AVATAR ? Color.HSBtoRGB(hue, 0.6f, 0.7f) : Color.HSBtoRGB(hue, 0.25f, 0.92f);
        return new IndexColorModel(1, 2, new int[] {pale, strong}, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** The outermost cells stay empty, as a margin. */
    private static void paint(BufferedImage image, BitSet filled) {
        int columns = ROWS * image.getWidth() / image.getHeight();
        int[] line = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            int row = y * ROWS / image.getHeight();
            for (int x = 0; x < line.length; x++) {
                int column = Math.min(x, line.length - 1 - x) * columns / line.length;
                line[x] = column > 0 && row > 0 && row < ROWS - 1 && filled.get(column * ROWS + row) ? 1 : 0;
            }
            image.getRaster().setSamples(0, y, line.length, 1, 0, line);
        }
    }
}
