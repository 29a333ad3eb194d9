package io.parley.files.image;

import io.vertx.core.buffer.Buffer;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ByteLookupTable;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.LookupOp;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Optional;

/** Brings decoded pixels to 8-bit sRGB, which is what a browser takes an image without a profile for. */
final class Colors {
    private static final int[] RGB_BANDS = {0, 1, 2};

    private Colors() {}

    /** The profile is that of a PNG, whose decoder is the only one that ignores it. */
    static BufferedImage toSrgb(BufferedImage decoded, Optional<Buffer> profile) {
        ColorModel model = decoded.getColorModel();
        BufferedImage rgb = new BufferedImage(
                decoded.getWidth(),
                decoded.getHeight(),
                model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        ColorSpace space = model.getColorSpace();
        if (space.getType() == ColorSpace.TYPE_GRAY) {
            copyGray(decoded, rgb);
            // A gray JPEG comes with its profile attached and not applied.
            if (space != ColorSpace.getInstance(ColorSpace.CS_GRAY)) {
                convert(rgb, space);
            }
        } else {
            Graphics2D pen = rgb.createGraphics();
            pen.setComposite(AlphaComposite.Src);
            pen.drawImage(decoded, 0, 0, null);
            pen.dispose();
        }
        profile.ifPresent(bytes -> applyProfile(rgb, bytes.getBytes()));
        return rgb;
    }

    /** Java takes gray for linear light, and would brighten it. In files it has the gamma of sRGB. */
    private static void copyGray(BufferedImage gray, BufferedImage rgb) {
        Raster source = gray.getRaster();
        int max = (1 << gray.getColorModel().getComponentSize(0)) - 1;
        int[] row = new int[gray.getWidth()];
        for (int y = 0; y < gray.getHeight(); y++) {
            for (int band = 0; band < rgb.getRaster().getNumBands(); band++) {
                source.getSamples(0, y, row.length, 1, band < RGB_BANDS.length ? 0 : 1, row);
                for (int x = 0; x < row.length; x++) {
                    row[x] = (row[x] * 255 + max / 2) / max;
                }
                rgb.getRaster().setSamples(0, y, row.length, 1, band, row);
            }
        }
    }

    private static void applyProfile(BufferedImage image, byte[] profile) {
        try {
            convert(image, new ICC_ColorSpace(ICC_Profile.getInstance(profile)));
        } catch (IllegalArgumentException | CMMException damaged) {
            // Browsers show such an image as sRGB too.
        }
    }

    private static void convert(BufferedImage image, ColorSpace from) {
        WritableRaster colors =
                image.getRaster().createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, RGB_BANDS);
        if (from.getType() == ColorSpace.TYPE_GRAY) {
            byte[] levels = new byte[256];
            for (int level = 0; level < levels.length; level++) {
                levels[level] = (byte) Math.round(from.toRGB(new float[] {level / 255f})[1] * 255);
            }
            new LookupOp(new ByteLookupTable(0, levels), null).filter(image, image);
        } else if (from.getType() == ColorSpace.TYPE_RGB) {
            new ColorConvertOp(from, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(colors, colors);
        }
    }
}
