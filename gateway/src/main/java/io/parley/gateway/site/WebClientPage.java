package io.parley.gateway.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import io.parley.gateway.route.ClasspathFiles;
import java.net.URI;

/** The web client's page. It runs only its own script, and talks to and shows nothing from any other origin. */
final class WebClientPage {

    /** Not every browser takes a WebSocket for {@code 'self'}, so the public address is named too. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self' %s; "
                    + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private WebClientPage() {}

    static byte[] html(URI publicUrl) {
        return new String(ClasspathFiles.read("web/index.html"), UTF_8)
                .replace("PUBLIC_URL", HtmlEscapers.htmlEscaper().escape(publicUrl.toString()))
                .getBytes(UTF_8);
    }

    static String policy(URI publicUrl) {
        return POLICY.formatted(publicUrl.getScheme().replace("http", "ws") + "://" + publicUrl.getRawAuthority());
    }
}
