package io.parley.gateway.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A path such as {@code /channels/{channel_id}/messages}. Of two that match, the one that sorts first is meant. */
record PathTemplate(List<String> segments) implements Comparable<PathTemplate> {
    static PathTemplate of(String template) {
        return new PathTemplate(Arrays.stream(template.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList());
    }

    boolean matches(List<String> path) {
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

    String fill(List<String> path) {
        StringJoiner filled = new StringJoiner("/", "/", "");
        for (int i = 0; i < path.size(); i++) {
            filled.add(isParameter(i) ? URLEncoder.encode(path.get(i), UTF_8).replace("+", "%20") : segments.get(i));
        }
        return filled.toString();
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
