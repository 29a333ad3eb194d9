package io.parley.api.user;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The two images of a profile, with the size of the one that a user has by default. */
public enum Picture {
    AVATAR(200, 200),
    COVER(960, 260);

    private final int width;
    private final int height;

    Picture(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public static Optional<Picture> named(String key) {
        return Arrays.stream(values())
                .filter(picture -> picture.key().equals(key))
                .findFirst();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int defaultWidth() {
        return width;
    }

    public int defaultHeight() {
        return height;
    }
}
