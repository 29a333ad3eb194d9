package io.parley.api.request;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The versions that an {@code If-Match} header allows a write to replace. With none, it allows any. */
public record IfMatch(Set<Long> versions) {
    public static final String HEADER = "If-Match";
    public static final IfMatch ANY = new IfMatch(Set.of());

    /** A proxy that compresses a reply weakens its tag, and people leave the quotes out. */
    private static final Pattern TAG = Pattern.compile("(?i:W/)?(\"?)([0-9]{1,18})\\1");

    public static IfMatch parse(@Nullable String header) {
        if (header == null || header.strip().equals("*")) {
            return ANY;
        }
        return new IfMatch(Splitter.on(',')
                .trimResults()
                .splitToStream(header)
                .map(IfMatch::versionIn)
                .collect(toSet()));
    }

    public static String etagOf(int version) {
        return "\"" + version + "\"";
    }

    public void check(int current) {
        if (!versions.isEmpty() && !versions.contains((long) current)) {
            throw ErrorCode.PRECONDITION_FAILED.exception(
                    "It has changed since that version, and is now at " + current + ". Fetch it again.");
        }
    }

    private static long versionIn(String tag) {
        Matcher parts = TAG.matcher(tag);
        if (!parts.matches()) {
            throw ApiException.invalid(HEADER, "must be an ETag, such as \"3\", or *");
        }
        return Long.parseLong(parts.group(2));
    }
}
