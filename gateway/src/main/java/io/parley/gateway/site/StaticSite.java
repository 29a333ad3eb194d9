package io.parley.gateway.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.errors.ApiException;
import io.parley.gateway.route.ApiDocument;
import io.parley.gateway.route.ClasspathFiles;
import io.parley.views.envelope.Envelope;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the gateway serves by itself, from memory: the web client, the API reference and a sign of life. */
@Singleton
public final class StaticSite {
    private static final String JSON = "application/json";
    private static final String HTML = "text/html; charset=utf-8";
    private static final String STYLES = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final String FOR_A_DAY = "public, max-age=86400";
    private static final String ALWAYS_FRESH = "no-cache";

    /**
     * The web client runs only its own script, and talks to and shows nothing from any other origin. Not every
     * browser takes a WebSocket for {@code 'self'}, so the public address is named too.
     */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self' %s; "
                    + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private record Health(String status) {}

    private final Map<String, ServiceClient.Reply> pages;

    StaticSite(ApiDocument api, @ConfigProperty(name = "parley.public-url") URI publicUrl) {
        String swaggerUi = swaggerUiFolder();
        pages = Map.ofEntries(
                Map.entry("/", webClient(publicUrl)),
                Map.entry("/app.js", page(SCRIPT, ALWAYS_FRESH, ClasspathFiles.read("web/app.js"))),
                Map.entry("/app.css", page(STYLES, ALWAYS_FRESH, ClasspathFiles.read("web/app.css"))),
                Map.entry("/health", page(JSON, ALWAYS_FRESH, Json.bytes(Envelope.ok(new Health("up"))))),
                Map.entry("/openapi.json", page(JSON, ALWAYS_FRESH, api.json())),
                Map.entry("/docs", page(HTML, ALWAYS_FRESH, ClasspathFiles.read("site/docs.html"))),
                Map.entry("/docs/swagger-ui.css", file(STYLES, swaggerUi + "swagger-ui.css")),
                Map.entry("/docs/swagger-ui-bundle.js", file(SCRIPT, swaggerUi + "swagger-ui-bundle.js")),
                Map.entry("/docs/icon.png", file("image/png", "site/icon.png")));
    }

    public ServiceClient.Reply page(String path) {
        return Optional.ofNullable(pages.get(path)).orElseThrow(() -> ApiException.notFound("route"));
    }

    private static ServiceClient.Reply webClient(URI publicUrl) {
        String html = new String(ClasspathFiles.read("web/index.html"), UTF_8)
                .replace("PUBLIC_URL", HtmlEscapers.htmlEscaper().escape(publicUrl.toString()));
        String socketOrigin = publicUrl.getScheme().replace("http", "ws") + "://" + publicUrl.getRawAuthority();
        ServiceClient.Reply page = page(HTML, ALWAYS_FRESH, html.getBytes(UTF_8));
        page.headers().add("Content-Security-Policy", POLICY.formatted(socketOrigin));
        return page;
    }

    private static ServiceClient.Reply file(String type, String resource) {
        return page(type, FOR_A_DAY, ClasspathFiles.read(resource));
    }

    private static ServiceClient.Reply page(String type, String caching, byte[] content) {
        MultiMap headers =
                MultiMap.caseInsensitiveMultiMap().add("Content-Type", type).add("Cache-Control", caching);
        return new ServiceClient.Reply(200, headers, Buffer.buffer(content));
    }

    /** A webjar keeps its files under its version, which only the POM should have to name. */
    private static String swaggerUiFolder() {
        Properties webjar = new Properties();
        try {
            webjar.load(new ByteArrayInputStream(
                    ClasspathFiles.read("META-INF/maven/org.webjars/swagger-ui/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/";
    }
}
