package io.parley.files.download;

import com.google.common.net.PercentEscaper;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a browser is told to treat an upload. Only types that can hold no script keep their name, and only media is shown. */
record DownloadHeaders(String contentType, String disposition) {
    private static final Pattern MEDIA =
            Pattern.compile("image/(png|jpeg|gif|webp|avif|bmp)|(audio|video)/[a-z0-9.-]+");
    private static final Set<String> HARMLESS =
            Set.of("text/plain", "text/csv", "application/json", "application/pdf", "application/zip");
    private static final Pattern NEEDS_NO_ESCAPE = Pattern.compile("[ -~&&[^\"%\\\\]]+");
    private static final PercentEscaper IN_HEADER = new PercentEscaper("-_.", false);

    static DownloadHeaders of(String mimeType, @Nullable String name) {
        boolean isMedia = MEDIA.matcher(mimeType).matches();
        return new DownloadHeaders(
                isMedia || HARMLESS.contains(mimeType) ? mimeType : "application/octet-stream",
                (isMedia ? "inline" : "attachment") + (name == null ? "" : parametersFor(name)));
    }

    /** curl reads only the plain parameter, which has no escapes that clients agree on. */
    private static String parametersFor(String name) {
        String plain = NEEDS_NO_ESCAPE.matcher(name).matches() ? "; filename=\"" + name + '"' : "";
        return plain + "; filename*=UTF-8''" + IN_HEADER.escape(name);
    }
}
