package io.parley.api.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A request's query parameters. A repeated one keeps its last value, and an empty one counts as absent. */
public final class Query {
    public static final Query EMPTY = new Query(List.of());

    private final Map<String, String> values = new LinkedHashMap<>();
    private final int maxListItems;

    /** For a query that is only passed on, and whose lists are for a service to count. */
    public Query(Iterable<Map.Entry<String, String>> parameters) {
        this(parameters, Integer.MAX_VALUE);
    }

    public Query(Iterable<Map.Entry<String, String>> parameters, int maxListItems) {
        this.maxListItems = maxListItems;
        parameters.forEach(parameter -> values.put(parameter.getKey(), parameter.getValue()));
    }

    /** In place of any value that it had. */
    public Query with(String name, String value) {
        Query more = new Query(values.entrySet(), maxListItems);
        more.values.put(name, value);
        return more;
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name))
                .map(value -> Unicode.requireStorable(name, value).strip())
                .filter(value -> !value.isEmpty());
    }

    public <T> Optional<T> value(String name, Function<String, Optional<T>> parse, String expected) {
        return text(name)
                .map(text -> parse.apply(text).orElseThrow(() -> ApiException.invalid(name, "must be " + expected)));
    }

    public Optional<Long> id(String name) {
        return value(name, Ids::parse, "an id");
    }

    public Optional<Boolean> optionalFlag(String name) {
        return value(name, Query::parseFlag, "1, 0, true or false");
    }

    public boolean flag(String name) {
        return flag(name, false);
    }

    public boolean flag(String name, boolean byDefault) {
        return optionalFlag(name).orElse(byDefault);
    }

    public <E extends Enum<E>> E choice(String name, E byDefault) {
        List<E> choices = List.of(byDefault.getDeclaringClass().getEnumConstants());
        return value(
                        name,
                        text -> choices.stream()
                                .filter(choice -> choice.name().equalsIgnoreCase(text))
                                .findFirst(),
                        "one of " + choices.toString().toLowerCase(Locale.ROOT))
                .orElse(byDefault);
    }

    /** Distinct items, with commas or spaces between them. */
    public List<String> list(String name) {
        List<String> items = Arrays.stream(text(name).orElse("").split("[,\\s]+", -1))
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
        if (items.size() > maxListItems) {
            throw ApiException.overLimit(name, maxListItems, "items");
        }
        return items;
    }

    public <T> List<T> list(String name, Function<String, Optional<T>> parse, String expected) {
        if (!has(name)) {
            throw ApiException.invalid(name, "is required");
        }
        return list(name).stream()
                .map(item -> parse.apply(item).orElseThrow(() -> ApiException.invalid(name, "must list " + expected)))
                .distinct()
                .toList();
    }

    public List<Long> ids(String name) {
        return list(name, Ids::parse, "ids");
    }

    /** The query as the end of a URL, for passing a call on. */
    public String encoded() {
        return values.entrySet().stream()
                .map(entry ->
                        URLEncoder.encode(entry.getKey(), UTF_8) + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(joining("&", "?", ""));
    }

    public static Optional<Boolean> parseFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "true" -> Optional.of(true);
            case "0", "false" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
