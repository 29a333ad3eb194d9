package io.parley.files.image;

/** An image is not decoded, because of what its header says. */
public final class ImageTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String limit;

    ImageTooLargeException(String limit) {
        super(limit, null, false, false);
        this.limit = limit;
    }

    /** A sentence for the user. */
    public String limit() {
        return limit;
    }
}
