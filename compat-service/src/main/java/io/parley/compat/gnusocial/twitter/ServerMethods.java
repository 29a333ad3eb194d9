package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Routes;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.dialect.Xml;
import java.net.URI;

/** What a client may ask about the server itself. */
record ServerMethods(SiteUrls site, Limits limits) {

    private record Config(SiteConfig site, Profile profile, Attachments attachments) {}

    private record SiteConfig(
            String name,
            String server,
            String path,
            String ssl,
            int textlimit,
            @JsonProperty("private") boolean isPrivate,
            boolean fancy) {}

    private record Profile(int biolimit) {}

    private record Attachments(boolean uploads) {}

    void addTo(Routes routes) {
        routes.add(
                        "GET help/test",
                        request -> Unis.just(Documents.of(request, "ok", Documents.isXml(request) ? "true" : "ok")))
                .add(
                        "GET statusnet/config gnusocial/config",
                        request -> Unis.just(Documents.of(request, "config", config())))
                .add("GET rsd /rsd", request -> Unis.just(discovery()));
    }

    private Config config() {
        URI home = URI.create(site.url(""));
        return new Config(
                new SiteConfig(
                        SiteUrls.NAME,
                        home.getRawAuthority(),
                        "",
                        home.getScheme().equals("https") ? "always" : "never",
                        limits.postLength(),
                        false,
                        true),
                new Profile(limits.descriptionLength()),
                new Attachments(true));
    }

    private Reply discovery() {
        Xml apis = new Xml("apis")
                .add(api("Twitter", true, site.api(""))
                        .add(new Xml("settings")
                                .text("docs", site.url("/docs"))
                                .add(new Xml("setting").with("name", "OAuth").holding("true"))))
                .add(api("Atom", false, site.api("statusnet/app/service.xml")));
        Xml service = new Xml("service")
                .text("engineName", SiteUrls.NAME)
                .text("engineLink", site.url("/"))
                .text("homePageLink", site.url("/"))
                .add(apis);
        return Reply.xml(
                "application/rsd+xml",
                new Xml("rsd")
                        .with("version", "1.0")
                        .with("xmlns", "http://archipelago.phrasewise.com/rsd")
                        .add(service));
    }

    private static Xml api(String name, boolean preferred, String url) {
        return new Xml("api")
                .with("name", name)
                .with("preferred", Boolean.toString(preferred))
                .with("apiLink", url)
                .with("blogID", "");
    }
}
