package io.parley.files.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.geometry.Positions;

/** A size to which an image is brought. */
public sealed interface TargetSize {
    BufferedImage fit(BufferedImage image) throws IOException;

    /** The middle of the image, at exactly this size. */
    record Square(int side) implements TargetSize {
        @Override
        public BufferedImage fit(BufferedImage image) throws IOException {
            int shortSide = Math.min(image.getWidth(), image.getHeight());
            return of(image)
                    .sourceRegion(Positions.CENTER, shortSide, shortSide)
                    .forceSize(side, side)
                    .asBufferedImage();
        }
    }

    /** All of the image, never enlarged. */
    record Within(int width, int height) implements TargetSize {
        @Override
        public BufferedImage fit(BufferedImage image) throws IOException {
            double scale =
                    Math.min(1, Math.min((double) width / image.getWidth(), (double) height / image.getHeight()));
            return of(image)
                    .forceSize(scaled(image.getWidth(), scale), scaled(image.getHeight(), scale))
                    .asBufferedImage();
        }

        private static int scaled(int side, double scale) {
            return (int) Math.max(1, Math.round(side * scale));
        }
    }

    private static Thumbnails.Builder<BufferedImage> of(BufferedImage image) {
        return Thumbnails.of(image)
                .imageType(image.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    }
}
