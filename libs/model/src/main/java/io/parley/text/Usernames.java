package io.parley.text;

import java.util.Locale;

/** A username is 1 to 20 ASCII letters, digits and underscores, and is matched without case. */
public final class Usernames {
    public static final int MAX_LENGTH = 20;

    private Usernames() {}

    public static boolean isValid(String name) {
        return !name.isEmpty() && name.length() <= MAX_LENGTH && name.chars().allMatch(Usernames::isAllowed);
    }

    /** The form in which names are compared. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public static boolean isAllowed(int c) {
        return c == '_' || Words.isAsciiAlphanumeric(c);
    }
}
