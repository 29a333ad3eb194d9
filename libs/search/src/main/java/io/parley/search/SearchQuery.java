package io.parley.search;

import static java.util.stream.Collectors.joining;

import io.parley.text.Hashtag;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A condition on a {@link SearchDocument}. Bind either of its spellings to {@code $1::text::tsquery}. */
public final class SearchQuery {
    static final SearchQuery NOTHING = lexeme(Lexemes.ABSENT);
    public static final SearchQuery EVERYTHING = NOTHING.negate();

    private final String forAnyRow;
    private final String forCurrentRows;
    private final boolean hasOperator;
    private final boolean hasPrefix;

    private SearchQuery(String forAnyRow, String forCurrentRows, boolean hasOperator, boolean hasPrefix) {
        this.forAnyRow = forAnyRow;
        this.forCurrentRows = forCurrentRows;
        this.hasOperator = hasOperator;
        this.hasPrefix = hasPrefix;
    }

    public static SearchQuery label(String kind, String value) {
        return lexeme(Lexemes.label(kind, value));
    }

    /** A row that awaits reindexing has only the spelling that its author used. */
    public static SearchQuery tag(String kind, String name) {
        return anyOf(Stream.of(Hashtag.fold(name), name)
                .map(spelling -> Lexemes.label(kind, spelling))
                .distinct()
                .map(SearchQuery::lexeme)
                .toList());
    }

    public static SearchQuery flag(String kind) {
        return lexeme(Lexemes.flag(kind));
    }

    public static SearchQuery allOf(List<SearchQuery> parts) {
        return join(parts, " & ");
    }

    public static SearchQuery anyOf(List<SearchQuery> parts) {
        return join(parts, " | ");
    }

    static SearchQuery phraseOf(List<SearchQuery> words) {
        return join(words, " <-> ");
    }

    static SearchQuery lexeme(String lexeme) {
        return new SearchQuery(lexeme, lexeme, false, false);
    }

    static SearchQuery prefix(String lexeme) {
        return new SearchQuery(lexeme + ":*", lexeme + ":*", false, true);
    }

    public SearchQuery negate() {
        return new SearchQuery("!" + operand(forAnyRow), "!" + operand(forCurrentRows), true, hasPrefix);
    }

    /** The same, but a row that awaits reindexing passes, since it cannot have what is asked for. */
    SearchQuery onlyOf(String version) {
        return new SearchQuery(operand(forAnyRow) + " | !" + version, forCurrentRows, true, hasPrefix);
    }

    public String toTsquery() {
        return forAnyRow;
    }

    /** An index answers this one faster. It is only for rows that are known not to await reindexing. */
    public String toTsqueryForCurrentRows() {
        return forCurrentRows;
    }

    public boolean hasPrefix() {
        return hasPrefix;
    }

    private static SearchQuery join(List<SearchQuery> parts, String operator) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("A query needs at least one part");
        }
        return parts.size() == 1
                ? parts.get(0)
                : new SearchQuery(
                        join(parts, operator, SearchQuery::toTsquery),
                        join(parts, operator, SearchQuery::toTsqueryForCurrentRows),
                        true,
                        parts.stream().anyMatch(SearchQuery::hasPrefix));
    }

    private static String join(List<SearchQuery> parts, String operator, Function<SearchQuery, String> spelling) {
        return parts.stream().map(part -> part.operand(spelling.apply(part))).collect(joining(operator));
    }

    private String operand(String expression) {
        return hasOperator ? "(" + expression + ")" : expression;
    }
}
