package io.parley.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.parley.text.Normalization;
import io.parley.text.Unicode;

/**
 * Spells lexemes as PostgreSQL reads them. Those that are not words begin with punctuation, which no word holds, so
 * neither a word nor a prefix can match one.
 */
final class Lexemes {
    /** No document holds this one. An empty tsquery would not do: it drops out when it is joined to another. */
    static final String ABSENT = "'!'";

    private static final int MAX_LABEL_LENGTH = 200;

    private Lexemes() {}

    /** A word holds no quote or backslash to escape. */
    static String word(String word) {
        return "'" + word + "'";
    }

    static String stem(String stem) {
        return word("%" + stem);
    }

    /** It is cut to a length that needs no digest, so that a prefix finds it. */
    static String compound(String compound) {
        return fact("&" + Unicode.prefix(compound, MAX_LABEL_LENGTH / 2 - 1));
    }

    static String block(int bits, long block) {
        return word("@" + bits + ":" + block);
    }

    static String label(String kind, String value) {
        return fact("=" + kind + ":" + Normalization.foldCase(value));
    }

    static String flag(String kind) {
        return fact("?" + kind);
    }

    private static String fact(String fact) {
        if (fact.length() > MAX_LABEL_LENGTH || !Unicode.isStorable(fact)) {
            return "'~" + Hashing.sha256().hashString(fact, UTF_8) + "'";
        }
        return "'" + fact.replace("\\", "\\\\").replace("'", "''") + "'";
    }
}
