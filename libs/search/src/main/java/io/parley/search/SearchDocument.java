package io.parley.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.text.Hashtag;
import io.parley.text.Link;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds what is indexed for one message, channel or user: its words, and exact facts about it that one index can then
 * filter on. Words are split here, not by PostgreSQL, so that results do not depend on the database's locale.
 */
public final class SearchDocument {
    public static final String HASHTAG = "hashtag";
    public static final String MENTION = "mention";

    // PostgreSQL's limits. A word beyond either of the first two is still found, though not as part of a phrase.
    private static final int MAX_POSITION = 16_383;
    private static final int MAX_POSITIONS_PER_LEXEME = 255;

    /** At three bytes each, and with their positions, this many characters stay under a tsvector's megabyte. */
    private static final int MAX_TOTAL_LENGTH = 300_000;

    private static final Pattern NOT_AN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final TextAnalyzer analyzer;
    private final Map<String, List<Integer>> positionsByLexeme = new LinkedHashMap<>();
    private int totalLength;
    private int nextPosition = 1;

    public SearchDocument() {
        this(TextAnalyzer.configured());
    }

    public SearchDocument(TextAnalyzer analyzer) {
        this.analyzer = analyzer;
        add(analyzer.version());
    }

    /** Adds the {@link IdBlocks} of the row's id. */
    public SearchDocument id(long id) {
        IdBlocks.BITS.forEach(bits -> add(Lexemes.block(bits, id >> bits)));
        return this;
    }

    /** Adds prose. A phrase never matches across two calls. */
    public SearchDocument text(String text) {
        AnalyzedText analyzed = analyzer.analyze(text);
        for (AnalyzedText.Word word : analyzed.words()) {
            addAtPosition(Lexemes.word(word.exact()));
            if (!word.stem().equals(word.exact())) {
                addAtPosition(Lexemes.stem(word.stem()));
            }
            nextPosition++;
        }
        nextPosition++;
        Compounds.in(analyzed).forEach(compound -> add(Lexemes.compound(compound.text())));
        return this;
    }

    /** Adds the links' addresses as prose, where their text does not show them, and as they read without escapes. */
    public SearchDocument addresses(List<Link> links) {
        for (Link link : links) {
            Stream.of(link.url(), unescaped(link.url()))
                    .distinct()
                    .filter(address -> !address.equals(link.text()) && !address.equals("http://" + link.text()))
                    .forEach(this::text);
        }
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

    /** Adds hashtags or the like, which {@link SearchQuery#tag} finds. The last release looks for them as written. */
    public SearchDocument tags(String kind, Collection<String> names) {
        names.forEach(name -> label(kind, Hashtag.fold(name)).label(kind, name));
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

    private static String unescaped(String url) {
        return URLDecoder.decode(NOT_AN_ESCAPE.matcher(url).replaceAll("%25"), UTF_8);
    }

    private void addAtPosition(String lexeme) {
        List<Integer> positions = add(lexeme);
        if (nextPosition <= MAX_POSITION && positions.size() < MAX_POSITIONS_PER_LEXEME) {
            positions.add(nextPosition);
        }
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
