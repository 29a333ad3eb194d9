package io.parley.auth.user;

import static java.util.Objects.requireNonNullElse;

import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.user.Profile;
import io.parley.auth.account.EditableProfile;
import io.parley.errors.ApiException;
import io.parley.markup.EntityHints;
import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A profile as a client sends it. Whatever is absent stays as it is. */
public record ProfileRequest(
        @Nullable String name,
        @Nullable Description description,
        @Nullable String locale,
        @Nullable String timezone,
        @Nullable List<Annotation> annotations,
        Profile.@Nullable AutoSubscribe autoSubscribe) {

    private static final Pattern LOCALE = Pattern.compile("[A-Za-z]{2,3}([_-][A-Za-z0-9]{2,8}){0,3}");
    private static final Set<String> TIMEZONES = Set.copyOf(ZoneId.getAvailableZoneIds());

    /** {@code html} is read-only, so it shows that the client is sending back what it was given. */
    record Description(
            @Nullable String text,
            @Nullable String html,
            @Nullable Links entities) {}

    /** Mentions and hashtags always come from the text. */
    record Links(
            @Nullable List<EntityHints.CustomLink> links,
            @Nullable Boolean parseLinks,
            @Nullable Boolean parseMarkdownLinks) {}

    /** What a PUT must hold. */
    ProfileRequest requireWhole() {
        ApiException.required("name", name);
        ApiException.required("locale", locale);
        ApiException.required("timezone", timezone);
        ApiException.required("description", description);
        return this;
    }

    /** Empty if the description is to stay as it is. */
    Optional<ParsedText> newDescription(RichText current, TextLimits limits) {
        if (description == null) {
            return Optional.empty();
        }
        String text = ApiException.required("description.text", description.text());
        Links sent = description.entities();
        // A client that sends the whole user back keeps the old links, which say nothing about a new text.
        boolean echoed = description.html() != null && sent != null && sent.equals(linksOf(current));
        if (echoed && text.equals(current.text())) {
            return Optional.empty();
        }
        EntityHints hints = sent == null || echoed
                ? EntityHints.NONE
                : new EntityHints(sent.links(), null, sent.parseLinks(), sent.parseMarkdownLinks());
        return Optional.of(ParsedText.parse("description.text", text, hints, limits));
    }

    EditableProfile appliedTo(EditableProfile current, RichText newDescription, int maxAnnotationBytes) {
        List<Annotation> merged = Annotations.merge(current.annotations(), annotations, maxAnnotationBytes);
        Annotations.refuseBroadcastOnly(merged);
        return new EditableProfile(
                name == null ? current.name() : Unicode.requireName("name", name, Profile.MAX_NAME_LENGTH),
                newDescription,
                locale == null ? current.locale() : checkLocale(locale),
                timezone == null ? current.timezone() : checkTimezone(timezone),
                merged,
                requireNonNullElse(autoSubscribe, current.autoSubscribe()));
    }

    private static Links linksOf(RichText text) {
        List<EntityHints.CustomLink> links = text.entities().links().stream()
                .map(link -> new EntityHints.CustomLink(link.pos(), link.len(), link.url(), null))
                .toList();
        return new Links(links, null, null);
    }

    private static String checkLocale(String locale) {
        if (!LOCALE.matcher(locale).matches()) {
            throw ApiException.invalid("locale", "must be a language code, such as en or pt_BR");
        }
        return locale;
    }

    private static String checkTimezone(String timezone) {
        if (!TIMEZONES.contains(timezone)) {
            throw ApiException.invalid("timezone", "must be a tz database name, such as Europe/Lisbon");
        }
        return timezone;
    }
}
