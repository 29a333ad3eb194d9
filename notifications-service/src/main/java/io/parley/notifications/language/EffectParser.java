package io.parley.notifications.language;

import com.google.common.base.Splitter;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads ESME's actions. The first line gives the kind. */
public final class EffectParser {

    private static final int MAX_HEADERS = 20;
    private static final int MAX_PORT = 65_535;

    private static final String LINE_END = "[ \\t]*(?:\\r?\\n|\\z)";
    private static final Pattern SIMPLE = token("(filter|resend)\\b");
    private static final Pattern MAILTO = token("mailto:");
    private static final Pattern ADDRESS = token("([\\w.+'-]{1,64}@[a-z0-9][a-z0-9.-]{0,252})" + LINE_END);
    private static final Pattern FEED = token("(atom|rss):");
    private static final Pattern URL = token("(https?://[^/?#\\s]+)([^#\\s]*)(?:#\\S*)?" + LINE_END);
    private static final Pattern HEADER_LINE = token("header:");
    private static final Pattern HEADER = token("([\\w-]{1,64})=([ -~]*)" + LINE_END);
    private static final Pattern TAGS = token("tags:([\\p{L}\\p{M}\\p{N}_, ]{0,100})");
    private static final Pattern REST = Pattern.compile("(?s).+");
    private static final Pattern END = token("\\z");
    private static final Pattern RESERVED_HEADER = token(
            "host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect|te|trailer|webhook-.*|x-esme-token|x-parley-.*");

    private final ParserInput source;

    private EffectParser(String text) {
        source = new ParserInput("action", text);
    }

    public static Effect parse(String text) {
        EffectParser parser = new EffectParser(text);
        Effect effect = parser.effect();
        parser.source.require(END, "the end");
        return effect;
    }

    private Effect effect() {
        Optional<MatchResult> simple = source.take(SIMPLE);
        if (simple.isPresent()) {
            return Effect.Simple.valueOf(simple.get().group().toUpperCase(Locale.ROOT));
        }
        if (source.take(MAILTO).isPresent()) {
            return new Effect.Mail(source.require(ADDRESS, "one mail address").group(1), body());
        }
        return source.take(FEED).isPresent() ? feed() : call();
    }

    private Effect feed() {
        MatchResult url = source.require(URL, "an http or https URL");
        URI feed = checked(url.group(1) + url.group(2));
        List<String> tags = source.take(TAGS)
                .map(line -> Splitter.onPattern("[, ]").omitEmptyStrings().splitToList(line.group(1)))
                .orElse(List.of());
        return new Effect.Import(feed, tags);
    }

    private Effect call() {
        MatchResult url = source.require(URL, "filter, resend, mailto:, atom:, rss:, or an http or https URL");
        URI origin = checked(url.group(1));
        Template target = Template.inUrl(url.group(2));
        checked(url.group(1) + target.fill(any -> "text", Escaping.URL));
        List<Effect.Call.Header> headers = new ArrayList<>();
        while (source.take(HEADER_LINE).isPresent()) {
            headers.add(header(headers.size()));
        }
        return new Effect.Call(origin, target, headers, body());
    }

    private Effect.Call.Header header(int before) {
        MatchResult line = source.require(HEADER, "name=value, in ASCII");
        if (RESERVED_HEADER.matcher(line.group(1)).matches()) {
            throw source.flawInLast("this header is Parley's to set");
        }
        if (before == MAX_HEADERS) {
            throw source.flawInLast("there may be at most " + MAX_HEADERS + " headers");
        }
        return new Effect.Call.Header(line.group(1), Template.of(line.group(2).strip()));
    }

    private Optional<Template> body() {
        return source.take(REST).map(rest -> Template.of(rest.group()));
    }

    private URI checked(String url) {
        try {
            URI parsed = new URI(url).parseServerAuthority();
            if (parsed.getHost() != null && parsed.getPort() != 0 && parsed.getPort() <= MAX_PORT) {
                return parsed;
            }
        } catch (URISyntaxException flaw) {
            throw source.flawInLast("the URL is not valid (" + flaw.getReason() + ")");
        }
        throw source.flawInLast("the URL needs a host, and a port from 1 to " + MAX_PORT);
    }

    private static Pattern token(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
}
