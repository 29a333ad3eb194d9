package io.parley.streaming.filter;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** How a field is compared with a clause's value. Both are taken as text, so that the id 7 is the id "7". */
public enum Operator {
    EQUALS,
    MATCHES,
    LT,
    LE,
    GT,
    GE,
    ONE_OF;

    private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,40}");

    /** The test of a field against a value that {@link #accepts} has passed. */
    Predicate<String> against(JsonNode value) {
        String text = value.asText();
        return switch (this) {
            case EQUALS -> text::equals;
            case MATCHES -> field -> field.contains(text);
            case LT -> ordered(text, order -> order < 0);
            case LE -> ordered(text, order -> order <= 0);
            case GT -> ordered(text, order -> order > 0);
            case GE -> ordered(text, order -> order >= 0);
            case ONE_OF -> value.valueStream().map(JsonNode::asText).collect(toSet())::contains;
        };
    }

    boolean accepts(JsonNode value) {
        return switch (this) {
            case EQUALS, MATCHES -> isScalar(value);
            case LT, LE, GT, GE -> INTEGER.matcher(value.asText()).matches();
            case ONE_OF -> value.isArray() && value.valueStream().allMatch(Operator::isScalar);
        };
    }

    String expectation() {
        return switch (this) {
            case EQUALS, MATCHES -> "a string, an integer or a boolean";
            case LT, LE, GT, GE -> "an integer";
            case ONE_OF -> "a list of strings or integers, or " + Clause.AUTHORIZED_USER_IDS;
        };
    }

    private static boolean isScalar(JsonNode value) {
        return value.isTextual() || value.isIntegralNumber() || value.isBoolean();
    }

    private static Predicate<String> ordered(String bound, IntPredicate wanted) {
        BigInteger limit = new BigInteger(bound);
        return field -> INTEGER.matcher(field).matches() && wanted.test(new BigInteger(field).compareTo(limit));
    }
}
