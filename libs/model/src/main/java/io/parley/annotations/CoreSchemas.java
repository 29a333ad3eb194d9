package io.parley.annotations;

import static io.parley.annotations.Constraint.BOOLEAN;
import static io.parley.annotations.Constraint.DIGITS;
import static io.parley.annotations.Constraint.INTEGER;
import static io.parley.annotations.Constraint.NOT_NEGATIVE;
import static io.parley.annotations.Constraint.NUMBER;
import static io.parley.annotations.Constraint.STRING;
import static io.parley.annotations.Constraint.URL;
import static io.parley.annotations.Constraint.between;
import static io.parley.annotations.Constraint.dependingOn;
import static io.parley.annotations.Constraint.list;
import static io.parley.annotations.Constraint.matching;
import static io.parley.annotations.Constraint.must;
import static io.parley.annotations.Constraint.object;
import static io.parley.annotations.Constraint.oneOf;
import static io.parley.annotations.Constraint.optional;
import static io.parley.annotations.Constraint.required;
import static io.parley.annotations.Constraint.string;
import static io.parley.annotations.Constraint.when;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.BodySchema;
import io.parley.errors.ApiException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What the value of each core annotation must look like. */
final class CoreSchemas {
    private static final Constraint TITLE = required("title", string(75));
    private static final Constraint DESCRIPTION = required("description", string(1000));
    private static final Constraint PERCENTAGE = INTEGER.and(between(0, 100));
    private static final Constraint PIXELS = INTEGER.and(NOT_NEGATIVE);
    private static final Constraint LANGUAGE = matching(
            "an ISO 639-1 code, such as en or pt_BR",
            "(?i)(" + String.join("|", Locale.getISOLanguages()) + ")([_-][a-z0-9]{2,8}){0,2}");
    private static final Constraint UNSUPPORTED = (path, value) -> {
        throw ApiException.invalid(path, "is of a type that this server does not support");
    };

    private static final Constraint GEOLOCATION = object(
            required("latitude", between(-90, 90)),
            required("longitude", between(-180, 180)),
            optional("altitude", NUMBER),
            optional("horizontal_accuracy", NOT_NEGATIVE),
            optional("vertical_accuracy", NOT_NEGATIVE));

    private static final Constraint PHOTOTAG = object(
            required(Replacements.USER, required("format", oneOf("basic"))),
            required("x", PERCENTAGE),
            required("y", PERCENTAGE));

    private static final Constraint VIDEO_SOURCES = list(5, object(required("type", STRING), required("url", URL)))
            .and(must("not be empty", sources -> !sources.isEmpty()));

    private static final Constraint THUMBNAIL = object(
            required("thumbnail_url", URL), required("thumbnail_width", DIGITS), required("thumbnail_height", DIGITS));

    private static final Constraint OEMBED_SUBJECT = object(
            required("type", oneOf("photo", "video", "html5video", "rich")),
            required("version", oneOf("1.0")),
            required("width", PIXELS),
            required("height", PIXELS),
            dependingOn(
                    "type",
                    Map.of(
                            "photo",
                            required("url", URL),
                            "video",
                            required("html", STRING),
                            "rich",
                            required("html", STRING),
                            "html5video",
                            required("sources", VIDEO_SOURCES))));

    private static final Constraint OEMBED = object(
            when(value -> !embedsAFile(value), OEMBED_SUBJECT),
            when(CoreSchemas::hasThumbnail, THUMBNAIL),
            optional("url", URL),
            optional("sources", VIDEO_SOURCES),
            optional("embeddable_url", URL),
            optional("poster_url", URL),
            optional("title", STRING),
            optional("author_name", STRING),
            optional("author_url", URL),
            optional("provider_name", STRING),
            optional("provider_url", URL),
            optional("cache_age", DIGITS),
            optional("process_template", BOOLEAN));

    private static final Map<String, Constraint> BY_TYPE = Map.ofEntries(
            core("attachments", required(FileReferences.LIST, must("not be empty", files -> !files.isEmpty()))),
            core("broadcast.cover", UNSUPPORTED),
            core("broadcast.icon", UNSUPPORTED),
            core("broadcast.message.metadata", required("subject", string(128))),
            core("broadcast.metadata", object(TITLE, DESCRIPTION)),
            core("channel.invite", required("channel_id", DIGITS)),
            core("channel.metadata", object(TITLE, DESCRIPTION, optional("tags", list(3, string(15))))),
            core("checkin", required(Replacements.PLACE, object())),
            core("crosspost", required("canonical_url", URL)),
            core("directory.blog", required("url", URL)),
            core("directory.facebook", required("id", STRING)),
            core("directory.homepage", required("url", URL)),
            core("directory.twitter", required("username", STRING)),
            core("fallback_url", required("url", URL)),
            core("geolocation", GEOLOCATION),
            core("language", required("language", LANGUAGE)),
            core("oembed", OEMBED),
            core("oembed.metadata", UNSUPPORTED),
            core("phototag", PHOTOTAG));

    private CoreSchemas() {}

    static void check(String path, String coreType, JsonNode value) {
        Constraint schema = BY_TYPE.get(coreType);
        if (schema == null) {
            throw ApiException.invalid(path + ".type", "is in the reserved net.app.core namespace but is no core type");
        }
        schema.check(path + ".value", value);
    }

    static BodySchema shapeOf(String type) {
        Constraint schema = BY_TYPE.get(type);
        return schema == null ? Replacements.SHAPE : Replacements.SHAPE.and(schema.shape());
    }

    private static Map.Entry<String, Constraint> core(String name, Constraint schema) {
        return Map.entry(CoreTypes.NAMESPACE + "." + name, schema);
    }

    static boolean embedsAFile(JsonNode value) {
        return value.path(FileReferences.ONE).path("format").asText().equals("oembed");
    }

    private static boolean hasThumbnail(JsonNode oembed) {
        return Stream.of("thumbnail_url", "thumbnail_width", "thumbnail_height").anyMatch(oembed::hasNonNull);
    }
}
