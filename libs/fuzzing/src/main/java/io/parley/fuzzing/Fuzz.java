package io.parley.fuzzing;

import io.parley.errors.ApiException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Input for a parser: mostly valid samples with a few faults, which get further into it than noise does. */
public final class Fuzz {
    private static final Pattern TOKEN = Pattern.compile("(?s)[A-Za-z_]++|[0-9]++|.");
    private static final Pattern JSON_VALUE = Pattern.compile("\"[^\"]*+\"(?!:)|-?[0-9][0-9.]*+|true|false|\\{}|\\[]");

    private static final List<String> ODD_TEXT =
            List.of(("\0|\r\n| |\t|\uD800|\uDC00|\uFEFF|\uFFFF|\u202E|\u200D|\u0301"
                            + "|İ|ß|ﷺ|٣|中|😀|%|%00|%ff|\\|\\u0000|\\ud800|\"|'|[|]|{|}|(|)|-|+|.|,|;|:|=|&|/|~|*|@|#"
                            + "|0|2147483648|9223372036854775808|1e999|null")
                    .split("\\|", -1));

    private static final List<String> ODD_JSON =
            List.of(("null true 0 -1 1.5 2147483648 9223372036854775808 1e400 1e-400"
                            + " 1e2147483647 \"\" \"x\" \"-1\" \"null\" \"\\u0000\" \"\\udc00\" \"😀\u202E\" [] [null] [[1]] [{}] {} {\"\":null}")
                    .split(" ", -1));

    /** Puts a text in place of so many tokens. */
    private record Edit(int place, int tokens, String text) {
        String applyTo(String sample, Pattern token) {
            List<MatchResult> found = token.matcher(sample).results().toList();
            if (found.isEmpty()) {
                return sample + text;
            }
            int first = place % found.size();
            int start = found.get(first).start();
            int end = tokens == 0
                    ? start
                    : found.get(Math.min(first + tokens, found.size()) - 1).end();
            return sample.substring(0, start) + text + sample.substring(end);
        }
    }

    private Fuzz() {}

    /** The samples with tokens dropped, repeated or replaced, and now and then pure noise. */
    public static Arbitrary<String> mutationsOf(String... samples) {
        List<String> own = TOKEN.matcher(String.join("", samples))
                .results()
                .map(MatchResult::group)
                .toList();
        Arbitrary<String> token = Arbitraries.oneOf(
                Arbitraries.of(own),
                Arbitraries.of(ODD_TEXT),
                Arbitraries.chars().all().map(String::valueOf));
        Arbitrary<String> run = Combinators.combine(token, Arbitraries.of(0, 1, 1, 1, 1, 2, 20, 300))
                .as(String::repeat);
        return Arbitraries.frequencyOf(
                Tuple.of(9, edited(samples, TOKEN, Arbitraries.integers().between(0, 3), run)),
                Tuple.of(1, token.list().ofMaxSize(40).map(parts -> String.join("", parts))));
    }

    /** Besides those, well-formed JSON in which some values have the wrong type or size. */
    public static Arbitrary<String> jsonMutationsOf(String... samples) {
        return Arbitraries.oneOf(
                mutationsOf(samples), edited(samples, JSON_VALUE, Arbitraries.just(1), Arbitraries.of(ODD_JSON)));
    }

    /** Empty if the input was refused as the client's fault. Any other failure is the parser's, and is thrown. */
    public static <T> Optional<T> unlessRefused(Supplier<T> parse) {
        try {
            return Optional.of(parse.get());
        } catch (ApiException rejection) {
            if (rejection.code().status() >= 500) {
                throw rejection;
            }
            return Optional.empty();
        }
    }

    private static Arbitrary<String> edited(
            String[] samples, Pattern token, Arbitrary<Integer> tokens, Arbitrary<String> text) {
        // jqwik favours small integers, which would keep the edits at the start of a sample.
        Arbitrary<Integer> place = Arbitraries.randomValue(random -> random.nextInt(Integer.MAX_VALUE));
        Arbitrary<List<Edit>> edits =
                Combinators.combine(place, tokens, text).as(Edit::new).list().ofMaxSize(3);
        return Combinators.combine(Arbitraries.of(samples), edits).as((sample, all) -> {
            String result = sample;
            for (Edit edit : all) {
                result = edit.applyTo(result, token);
            }
            return result;
        });
    }
}
