package io.parley.markup;

import io.parley.text.Words;

/** The {@code " [host]"} that follows a link whose anchor text does not show where it leads. */
final class PhishingGuard {
    static final int MAX_LENGTH = WebAddress.MAX_HOST_LENGTH + " []".length();

    private static final int RIGHT_TO_LEFT_OVERRIDE = 0x202E;

    private PhishingGuard() {}

    static String of(WebAddress destination) {
        return " [" + destination.host() + "]";
    }

    /** Whether the anchor at the given range of {@code text} fails to show where it leads. */
    static boolean isNeeded(String text, int start, int end, WebAddress destination) {
        boolean showsHost = WebAddress.parseProse(text.substring(start, end))
                .filter(shown -> shown.host().equals(destination.host()) && !shown.isDisguised())
                .isPresent();
        return !showsHost || isPartOfLongerHost(text, start, end, destination.host());
    }

    /**
     * How much of the text can hold links. After a right-to-left override a host is drawn backwards, in a guard as
     * anywhere else, and {@code moc.knab.example} would pass for a host of {@code bank.com}.
     */
    static int reach(String text) {
        int override = text.indexOf(RIGHT_TO_LEFT_OVERRIDE);
        return override < 0 ? text.length() : override;
    }

    /** Linking only the last seven letters of {@code paypal.com} must not pass as an honest link to pal.com. */
    private static boolean isPartOfLongerHost(String text, int start, int end, String host) {
        boolean startsWithHost = !WebAddress.hasScheme(text.substring(start, end));
        boolean endsWithHost = text.regionMatches(true, end - host.length(), host, 0, host.length());
        return (startsWithHost && (Words.hostContinuesBefore(text, start) || isInvisible(Words.before(text, start))))
                || (endsWithHost && (Words.hostContinuesAfter(text, end) || isInvisible(Words.at(text, end))));
    }

    private static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT;
    }
}
