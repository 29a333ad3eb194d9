package io.parley.text;

import java.text.Normalizer;

/** A {@code #tag}. The name is in lower case and has no {@code #}; the range includes it. */
public record Hashtag(String name, int pos, int len) {
    /** The form in which names are compared: without case or width, and with accents. */
    public static String fold(String name) {
        String plain = Normalizer.normalize(Normalization.limitMarks(name), Normalizer.Form.NFKC);
        // In upper case ß is SS, and in lower case İ is an i with a second dot.
        return Normalization.foldCase(plain).replace("ß", "ss").replace("i\u0307", "i");
    }
}
