package io.parley.compat.nativeapi;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** As in {@code Sun Mar 25 16:32:54 +0000 2012}. */
public final class TwitterTime {
    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss Z yyyy", Locale.US).withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter MAIL = DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US)
            .withZone(ZoneOffset.UTC);

    private TwitterTime() {}

    public static String of(Instant time) {
        return FORMAT.format(time);
    }

    /** As in {@code Sun, 25 Mar 2012 16:32:54 +0000}. */
    public static String asMail(Instant time) {
        return MAIL.format(time);
    }

    public static boolean isValid(String text) {
        try {
            return FORMAT.parse(text) != null;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
