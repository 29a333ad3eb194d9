package io.parley.api.file;

import org.jspecify.annotations.Nullable;

/** The bytes of a file, or of a thumbnail. Only an image that Parley could decode has its size in pixels. */
public record Rendition(
        String mimeType, int size, String sha1, @Nullable ImageInfo imageInfo) {
    /** The key of the bytes as they were uploaded. */
    public static final String ORIGINAL = "original";

    /** The key of an image as readers are shown it: the original without its metadata, made as it is downloaded. */
    public static final String DISPLAY = "display";

    public static final String SQUARE_THUMBNAIL = "image_thumb_200s";
    public static final String LARGE_THUMBNAIL = "image_thumb_960r";

    public record ImageInfo(int width, int height) {}
}
