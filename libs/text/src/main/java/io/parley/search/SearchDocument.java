package io.parley.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds what is indexed for one message, channel or user: its words, and exact facts about it that one index can then
 * filter on. Words are split here, not by PostgreSQL, so that results do not depend on the database's locale.
 */
public final class SearchDocument {
    // PostgreSQL's limits. A word beyond either of the first two is still found, though not as part of a phrase.
    private static final int MAX_POSITION = 16_383;
    private static final int MAX_POSITIONS_PER_LEXEME = 255;

    /** At three bytes each, and with their positions, this many characters stay under a tsvector's megabyte. */
    private static final int MAX_TOTAL_LENGTH = 300_000;

    private final Map<String, List<Integer>> positionsByLexeme = new LinkedHashMap<>();
    private int totalLength;
    private int nextPosition = 1;

    /** Adds prose. A phrase never matches across two calls. */
    public SearchDocument text(String text) {
        for (String word : Tokenizer.words(text)) {
            List<Integer> positions = add(Lexemes.word(word));
            if (nextPosition <= MAX_POSITION && positions.size() < MAX_POSITIONS_PER_LEXEME) {
                positions.add(nextPosition);
            }
            nextPosition++;
        }
        nextPosition++;
        return this;
    }

    /** Adds a fact of any length, which only {@link SearchQuery#label} finds: whole, but without regard to case. */
    public SearchDocument label(String kind, String value) {
        add(Lexemes.label(kind, value));
        return this;
    }

    public SearchDocument labels(String kind, Collection<String> values) {
        values.forEach(value -> label(kind, value));
        return this;
    }

    /** Adds a yes-or-no fact, which {@link SearchQuery#flag} finds. */
    public SearchDocument flag(String kind, boolean present) {
        if (present) {
            add(Lexemes.flag(kind));
        }
        return this;
    }

    /** The value to bind to {@code $1::text::tsvector}. */
    public String toTsvector() {
        StringBuilder literal = new StringBuilder();
        positionsByLexeme.forEach((lexeme, positions) -> {
            literal.append(literal.isEmpty() ? "" : " ").append(lexeme);
            char separator = ':';
            for (int position : positions) {
                literal.append(separator).append(position);
                separator = ',';
            }
        });
        return literal.toString();
    }

    /** Returns the lexeme's positions. Once the document is full, a new lexeme is left out. */
    private List<Integer> add(String lexeme) {
        List<Integer> positions = positionsByLexeme.get(lexeme);
        if (positions == null) {
            positions = new ArrayList<>(1);
            if (totalLength + lexeme.length() <= MAX_TOTAL_LENGTH) {
                totalLength += lexeme.length();
                positionsByLexeme.put(lexeme, positions);
            }
        }
        return positions;
    }
}
