package io.parley.views.paging;

import io.parley.api.marker.Marker;
import io.parley.api.request.Ids;
import io.parley.api.request.Query;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code since_id}, {@code before_id} and {@code count}, before any marker that they name has been looked up. */
public record PageRequest(Optional<Bound> since, Optional<Bound> before, int count) {
    public static final int DEFAULT_COUNT = 20;
    public static final int MAX_COUNT = 200;
    private static final int MAX_IDS = 100_000;

    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]{1,40}");

    public sealed interface Bound {}

    public record Exact(long id) implements Bound {}

    public enum AtMarker implements Bound {
        LAST_READ,
        LAST_READ_INCLUSIVE,
        MARKER,
        MARKER_INCLUSIVE;

        Optional<Long> idIn(Marker marker) {
            return Optional.ofNullable(this == MARKER || this == MARKER_INCLUSIVE ? marker.id() : marker.lastReadId());
        }

        boolean inclusive() {
            return this == LAST_READ_INCLUSIVE || this == MARKER_INCLUSIVE;
        }
    }

    public static PageRequest of(Query query) {
        String expected = "an id, last_read, last_read_inclusive, marker or marker_inclusive";
        return new PageRequest(
                query.value("since_id", PageRequest::parseBound, expected),
                query.value("before_id", PageRequest::parseBound, expected),
                query.value("count", PageRequest::parseCount, "an integer").orElse(DEFAULT_COUNT));
    }

    public boolean needsMarker() {
        return Stream.concat(since.stream(), before.stream()).anyMatch(AtMarker.class::isInstance);
    }

    /** For a list with no marker: the special ids set no bound. */
    public Window window() {
        return window(Marker.unset(""));
    }

    /** For a list of ids, which takes no count. */
    public Window windowOfIds() {
        return new PageRequest(since, before, MAX_IDS).window();
    }

    public Window window(Marker marker) {
        return new Window(
                since.flatMap(bound -> resolve(bound, marker, id -> id - 1)).orElse(Long.MIN_VALUE),
                before.flatMap(bound -> resolve(bound, marker, id -> Math.max(id, id + 1)))
                        .orElse(Long.MAX_VALUE),
                count);
    }

    private static Optional<Long> resolve(Bound bound, Marker marker, UnaryOperator<Long> widen) {
        if (bound instanceof AtMarker special) {
            return special.idIn(marker).map(id -> special.inclusive() ? widen.apply(id) : id);
        }
        return Optional.of(((Exact) bound).id());
    }

    private static Optional<Bound> parseBound(String text) {
        return Ids.parse(text)
                .<Bound>map(Exact::new)
                .or(() -> Arrays.stream(AtMarker.values())
                        .filter(special -> special.name().equalsIgnoreCase(text))
                        .findFirst());
    }

    private static Optional<Integer> parseCount(String text) {
        BigInteger max = BigInteger.valueOf(MAX_COUNT);
        return Optional.of(text)
                .filter(INTEGER.asMatchPredicate())
                .map(digits -> new BigInteger(digits).min(max).max(max.negate()).intValue());
    }
}
