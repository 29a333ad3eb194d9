package io.parley.search;

import static java.util.stream.Collectors.joining;

import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A condition on a {@link SearchDocument}. */
public final class SearchQuery {
    private static final SearchQuery NOTHING = new SearchQuery(Lexemes.ABSENT, false);

    private final String expression;
    private final boolean isCompound;

    private SearchQuery(String expression, boolean isCompound) {
        this.expression = expression;
        this.isCompound = isCompound;
    }

    /**
     * Reads words that must all be present, {@code "quoted phrases"}, {@code +must}, {@code -not} and {@code a OR b}.
     * A query with no searchable term matches nothing.
     *
     * @throws io.parley.errors.ApiException if the query is too long or has too many terms
     */
    public static SearchQuery parse(String field, String query) {
        return combine(Term.split(field, query), term -> phrase(term, ""));
    }

    /** As {@link #parse}, but an unquoted {@code #tag} or {@code @name} asks for a hashtag or mention label. */
    public static SearchQuery parseWithEntities(String field, String query) {
        return combine(Term.split(field, query), term -> entities(field, term).or(() -> phrase(term, "")));
    }

    /** Takes every word as the beginning of one, and knows no operators. For finding people as their name is typed. */
    public static SearchQuery prefixes(String field, String query) {
        List<SearchQuery> parts = Term.split(field, query).stream()
                .flatMap(term -> phrase(term, ":*").stream())
                .toList();
        return parts.isEmpty() ? NOTHING : allOf(parts);
    }

    public static SearchQuery label(String kind, String value) {
        return new SearchQuery(Lexemes.label(kind, value), false);
    }

    public static SearchQuery flag(String kind) {
        return new SearchQuery(Lexemes.flag(kind), false);
    }

    public static SearchQuery allOf(List<SearchQuery> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("A query needs at least one part");
        }
        return join(parts, " & ");
    }

    public SearchQuery negate() {
        return new SearchQuery("!" + asOperand(), true);
    }

    /** The value to bind to {@code $1::text::tsquery}. */
    public String toTsquery() {
        return expression;
    }

    /** {@code OR} binds its two neighbours. Anywhere else it is a word like any other. */
    private static SearchQuery combine(List<Term> terms, Function<Term, Optional<SearchQuery>> meaning) {
        List<List<SearchQuery>> choices = new ArrayList<>();
        boolean afterOr = false;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.isOr() && !afterOr && i > 0 && i < terms.size() - 1) {
                afterOr = true;
                continue;
            }
            if (!afterOr) {
                choices.add(new ArrayList<>());
            }
            meaning.apply(term)
                    .map(query -> term.isExcluded() ? query.negate() : query)
                    .ifPresent(choices.get(choices.size() - 1)::add);
            afterOr = false;
        }
        List<SearchQuery> parts = choices.stream()
                .filter(alternatives -> !alternatives.isEmpty())
                .map(alternatives -> join(alternatives, " | "))
                .toList();
        return parts.isEmpty() ? NOTHING : allOf(parts);
    }

    private static Optional<SearchQuery> phrase(Term term, String suffix) {
        List<SearchQuery> words = Tokenizer.words(term.text()).stream()
                .map(word -> new SearchQuery(Lexemes.word(word) + suffix, false))
                .toList();
        return words.isEmpty() ? Optional.empty() : Optional.of(join(words, " <-> "));
    }

    /** Reads the term as a message would be read, so that the two agree on what a hashtag or a mention is. */
    private static Optional<SearchQuery> entities(String field, Term term) {
        if (term.isQuoted() || !(term.text().startsWith("#") || term.text().startsWith("@"))) {
            return Optional.empty();
        }
        ParsedText draft = ParsedText.parse(
                field, term.text(), null, new TextLimits(term.text().length(), 0));
        List<SearchQuery> labels = new ArrayList<>();
        draft.render(Map.of()).entities().hashtags().forEach(tag -> labels.add(label("hashtag", tag.name())));
        draft.mentionedNames().forEach(name -> labels.add(label("mention", name)));
        return labels.isEmpty() ? Optional.empty() : Optional.of(allOf(labels));
    }

    private static SearchQuery join(List<SearchQuery> parts, String operator) {
        return parts.size() == 1
                ? parts.get(0)
                : new SearchQuery(parts.stream().map(SearchQuery::asOperand).collect(joining(operator)), true);
    }

    private String asOperand() {
        return isCompound ? "(" + expression + ")" : expression;
    }
}
