package io.parley.acceptance.limits;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parley.testing.Client;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Values that no client should send. What a schema does not take as text gets only a few of the texts. */
public final class Odd {
    private static final List<String> FEW_TEXTS = List.of("", "-1", "a\0b", "😀\u202Eאב\u0301");

    private static final List<String> MORE_TEXTS = List.of(
            "0",
            "2147483648",
            "9223372036854775807",
            "9223372036854775808",
            "1e400",
            "İßﷺ٣\uFFFF",
            "' \" _ ?1 $1 :a -- & | ! <-> (",
            "\\%;/..",
            "{a}${b}",
            "a\r\nb\tc",
            ", ,",
            "@nobody_at_all",
            "中".repeat(200) + "😀".repeat(50),
            "9".repeat(2_000),
            incompressible(7_000));

    private static final List<String> OTHER_JSON = List.of(
            "null true 0 -1 1.5 2147483647 9223372036854775808 1e400 [] [null] [[]] {} \"\\ud800\"".split(" ", -1));

    private Odd() {}

    /** URL-encoded. The last is a lone surrogate. */
    public static Stream<String> inUrl(JsonNode schema) {
        return Stream.concat(
                texts(schema).map(text -> Client.encode(text).replace("+", "%20")), Stream.of("%ED%A0%80"));
    }

    static Stream<String> inHeader(JsonNode schema) {
        return Stream.concat(texts(schema).map(text -> text.replace("\r\n", " ")), Stream.of("a".repeat(30_000)));
    }

    /** As JSON text. */
    public static Stream<String> inBody(JsonNode schema) {
        Stream<String> texts =
                Stream.concat(texts(schema), Stream.of("é".repeat(40_000)).filter(any -> takesText(schema)));
        return Stream.concat(
                OTHER_JSON.stream(), texts.map(text -> TextNode.valueOf(text).toString()));
    }

    private static Stream<String> texts(JsonNode schema) {
        return takesText(schema) ? Stream.concat(FEW_TEXTS.stream(), MORE_TEXTS.stream()) : FEW_TEXTS.stream();
    }

    private static boolean takesText(JsonNode schema) {
        return !schema.has("enum")
                && !List.of("boolean", "object", "array")
                        .contains(schema.path("type").asText());
    }

    /** PostgreSQL compresses a value before it decides whether it fits an index. */
    private static String incompressible(int length) {
        return new Random(1)
                .ints(length, 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(joining());
    }
}
