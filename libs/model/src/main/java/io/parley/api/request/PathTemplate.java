package io.parley.api.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;

import com.google.common.base.Splitter;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A path such as {@code /channels/{channel_id}/messages}. Of two that match, the one that sorts first is meant. */
public record PathTemplate(List<String> segments) implements Comparable<PathTemplate> {
    public static PathTemplate of(String template) {
        return new PathTemplate(Splitter.on('/').omitEmptyStrings().splitToList(template));
    }

    /** A path of any segments, unless one of them could lead a service elsewhere. */
    public static Optional<String> spell(List<String> path) {
        PathTemplate any = new PathTemplate(nCopies(path.size(), "{}"));
        return any.matches(path) ? Optional.of(any.fill(path)) : Optional.empty();
    }

    public boolean matches(List<String> path) {
        if (path.size() != segments.size()) {
            return false;
        }
        for (int i = 0; i < path.size(); i++) {
            if (!(isParameter(i)
                    ? staysOneSegment(path.get(i))
                    : segments.get(i).equals(path.get(i)))) {
                return false;
            }
        }
        return true;
    }

    public String fill(List<String> path) {
        StringJoiner filled = new StringJoiner("/", "/", "");
        for (int i = 0; i < path.size(); i++) {
            filled.add(isParameter(i) ? URLEncoder.encode(path.get(i), UTF_8).replace("+", "%20") : segments.get(i));
        }
        return filled.toString();
    }

    /** What stands for the parameters in a path that matches, in order. */
    public List<String> argumentsIn(List<String> path) {
        return IntStream.range(0, path.size())
                .filter(this::isParameter)
                .mapToObj(path::get)
                .toList();
    }

    @Override
    public int compareTo(PathTemplate other) {
        for (int i = 0; i < Math.min(segments.size(), other.segments.size()); i++) {
            if (isParameter(i) != other.isParameter(i)) {
                return isParameter(i) ? 1 : -1;
            }
        }
        return Integer.compare(segments.size(), other.segments.size());
    }

    private boolean isParameter(int index) {
        return segments.get(index).startsWith("{");
    }

    /** However a service decodes and normalizes its path, a parameter must not lead it to another route. */
    private static boolean staysOneSegment(String value) {
        return !value.equals(".")
                && !value.equals("..")
                && value.chars().noneMatch(c -> "/\\;%".indexOf(c) >= 0 || Character.isISOControl(c));
    }
}
