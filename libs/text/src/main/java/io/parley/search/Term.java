package io.parley.search;

import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.List;
import java.util.regex.Pattern;

/** One word or quoted phrase of a query, as it was typed. */
record Term(String text, boolean isQuoted, boolean isExcluded) {
    private static final int MAX_QUERY_LENGTH = 512;
    private static final int MAX_TERMS = 32;

    /** Phones type curly quotes. A quote that is never closed runs to the end. */
    private static final Pattern TERM = Pattern.compile("(?U)([+-]?)(?:[\"“„]([^\"“”]*+)[\"“”]?|([^\\s\"“„]++))");

    static List<Term> split(String field, String query) {
        Unicode.requireAtMost(field, Unicode.requireStorable(field, query), MAX_QUERY_LENGTH);
        List<Term> terms = TERM.matcher(query)
                .results()
                .map(match -> {
                    boolean isQuoted = match.group(2) != null;
                    return new Term(
                            match.group(isQuoted ? 2 : 3),
                            isQuoted,
                            match.group(1).equals("-"));
                })
                .toList();
        if (terms.size() > MAX_TERMS) {
            throw ApiException.overLimit(field, MAX_TERMS, "terms");
        }
        return terms;
    }

    boolean isOr() {
        return !isQuoted && !isExcluded && text.equals("OR");
    }
}
