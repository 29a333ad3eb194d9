package io.parley.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.BodySchema;
import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A demand on a JSON value. The factories are the vocabulary in which the schemas are written. */
@FunctionalInterface
interface Constraint {
    Constraint STRING = must("be a string", JsonNode::isTextual);
    Constraint NUMBER = must("be a number", JsonNode::isNumber).shaped(BodySchema.Literal.NUMBER);
    Constraint BOOLEAN = must("be true or false", JsonNode::isBoolean).shaped(BodySchema.Literal.BOOLEAN);
    Constraint INTEGER = must("be an integer", JsonNode::isIntegralNumber).shaped(BodySchema.Literal.NUMBER);
    Constraint NOT_NEGATIVE = NUMBER.and(must("be 0 or more", value -> value.doubleValue() >= 0));
    Constraint DIGITS = must(
            "be a whole number, or one in a string", value -> value.asText().matches("[0-9]{1,20}"));
    Constraint URL = matching("an http or https URL", "(?i)https?://[^/?#\\\\\\s\\p{Cc}][^\\s\\p{Cc}]*+");

    /**
     * Checks a value.
     *
     * @param path where the value is in the request, for the rejection to name
     */
    void check(String path, JsonNode value);

    /** What a form's text must become to meet it. */
    default BodySchema shape() {
        return new BodySchema.Scalar();
    }

    record Shaped(Constraint rule, BodySchema shape) implements Constraint {
        @Override
        public void check(String path, JsonNode value) {
            rule.check(path, value);
        }
    }

    default Constraint shaped(BodySchema shape) {
        return new Shaped(this, shape);
    }

    default Constraint and(Constraint next) {
        Constraint both = (path, value) -> {
            check(path, value);
            next.check(path, value);
        };
        return both.shaped(shape().and(next.shape()));
    }

    static Constraint must(String demand, Predicate<JsonNode> test) {
        return (path, value) -> {
            if (!test.test(value)) {
                throw ApiException.invalid(path, "must " + demand);
            }
        };
    }

    static Constraint matching(String description, String regex) {
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        return must("be " + description, value -> value.isTextual() && matches.test(value.textValue()));
    }

    static Constraint oneOf(String... choices) {
        List<String> allowed = List.of(choices);
        return STRING.and(must("be " + String.join(" or ", allowed), value -> allowed.contains(value.textValue())));
    }

    static Constraint string(int maxLength) {
        return STRING.and((path, value) -> Unicode.requireAtMost(path, value.textValue(), maxLength));
    }

    static Constraint between(int min, int max) {
        return NUMBER.and(must(
                "be from " + min + " to " + max, value -> value.doubleValue() >= min && value.doubleValue() <= max));
    }

    static Constraint list(int maxSize, Constraint item) {
        return must("be a list", JsonNode::isArray)
                .shaped(new BodySchema.ListOf(item.shape()))
                .and((path, value) -> {
                    if (value.size() > maxSize) {
                        throw ApiException.overLimit(path, maxSize, "items");
                    }
                    for (int i = 0; i < value.size(); i++) {
                        item.check(path + "[" + i + "]", value.get(i));
                    }
                });
    }

    /** Keys that no rule names are allowed. */
    static Constraint object(Constraint... members) {
        Constraint all = must("be an object", JsonNode::isObject);
        for (Constraint member : members) {
            all = all.and(member);
        }
        return all;
    }

    static Constraint required(String key, Constraint rule) {
        Constraint present = (path, object) -> {
            String member = path + "." + key;
            rule.check(member, ApiException.required(member, object.hasNonNull(key) ? object.get(key) : null));
        };
        return present.shaped(new BodySchema.Fields(Map.of(key, rule.shape())));
    }

    static Constraint optional(String key, Constraint rule) {
        return when(object -> object.hasNonNull(key), required(key, rule));
    }

    static Constraint when(Predicate<JsonNode> condition, Constraint rule) {
        Constraint conditional = (path, value) -> {
            if (condition.test(value)) {
                rule.check(path, value);
            }
        };
        return conditional.shaped(rule.shape());
    }

    /** Applies the rule that the object's own {@code key} selects, if there is one. */
    static Constraint dependingOn(String key, Map<String, Constraint> rules) {
        return (path, object) ->
                rules.getOrDefault(object.path(key).asText(), object()).check(path, object);
    }
}
