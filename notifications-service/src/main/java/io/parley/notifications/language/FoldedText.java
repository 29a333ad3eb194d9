package io.parley.notifications.language;

/** Text without case, so that a plain search of it finds all that a search without case would. */
final class FoldedText {

    private FoldedText() {}

    static String of(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        text.codePoints().forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return folded.toString();
    }
}
