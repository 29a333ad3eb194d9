package io.parley.content;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserDirectory;
import io.parley.clients.users.UserLookups;
import io.parley.content.attachment.AttachmentResolver;
import io.parley.errors.ApiException;
import io.parley.markup.EntityHints;
import io.parley.markup.ParsedText;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.text.Mention;
import io.parley.text.RichText;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Validates and parses the content of a message or post, and resolves its mentions and attachments. */
@Singleton
public class ContentParser {
    private static final String MENTIONS = "entities.mentions";

    private final Limits limits;
    private final UserDirectory directory;
    private final UserLookups lookups;
    private final AttachmentResolver attachments;

    ContentParser(Limits limits, UserDirectory directory, UserLookups lookups, AttachmentResolver attachments) {
        this.limits = limits;
        this.directory = directory;
        this.lookups = lookups;
        this.attachments = attachments;
    }

    public Uni<Content> parse(Caller.User author, ContentKind kind, ContentRequest request) {
        List<Annotation> checked = Annotations.checkImmutable(request.annotations(), limits.annotationBytes());
        if (kind == ContentKind.POST) {
            Annotations.refuseBroadcastOnly(checked);
        }
        if (Boolean.TRUE.equals(request.machineOnly())) {
            return Unis.both(
                    machineMentions(author, kind, request, checked),
                    attachments.attach(author, checked),
                    Content.MachineOnly::new);
        }
        ParsedText parsed = parseText(kind, request);
        return directory
                .named(author, parsed.mentionedNames())
                .chain(users -> attachments
                        .attach(author, checked)
                        .map(annotations -> new Content.WithText(parsed, users, annotations)));
    }

    /**
     * With an idempotency key, a failed lookup is deferred. A file or user may have been deleted since the first
     * attempt, and the retry must still return the original result.
     */
    public static Uni<ContentOrError> retriable(Uni<Content> parsed, boolean hasKey) {
        return parsed.map(ContentOrError::accepted)
                .onFailure(ApiException.withStatus(400, 403, 404).and(rejection -> hasKey))
                .recoverWithItem(rejection -> ContentOrError.refused((ApiException) rejection));
    }

    public Uni<RichText> preview(Caller viewer, ContentKind kind, ContentRequest request) {
        ParsedText parsed = parseText(kind, request);
        return directory.named(viewer, parsed.mentionedNames()).map(parsed::render);
    }

    private ParsedText parseText(ContentKind kind, ContentRequest request) {
        String text = ApiException.required("text", request.text());
        if (text.isBlank()) {
            throw ApiException.invalid("text", "must not be empty");
        }
        return ParsedText.parse("text", text, request.entities(), kind.textLimits(limits));
    }

    private Uni<List<Mention>> machineMentions(
            Caller author, ContentKind kind, ContentRequest request, List<Annotation> annotations) {
        if (request.text() != null && !request.text().isEmpty()) {
            throw ApiException.invalid("text", "must be left out of a machine-only " + kind.noun());
        }
        if (annotations.isEmpty()) {
            throw ApiException.invalid("annotations", "is required in a machine-only " + kind.noun());
        }
        List<UserRef> named = namedIn(requireNonNullElse(request.entities(), EntityHints.NONE));
        return lookups.resolveFor(author, named).map(users -> mentionsOf(named, users));
    }

    private List<UserRef> namedIn(EntityHints hints) {
        List<EntityHints.NamedUser> named = requireNonNullElse(hints.mentions(), List.of());
        if (named.size() > limits.machineMentions()) {
            throw ApiException.overLimit(MENTIONS, limits.machineMentions(), "users");
        }
        return named.stream().map(ContentParser::refTo).toList();
    }

    private static UserRef refTo(EntityHints.NamedUser user) {
        if (user.id() != null) {
            return new UserRef.ById(user.id());
        }
        return Optional.ofNullable(user.name())
                .flatMap(UserRef::parseName)
                .orElseThrow(() -> ApiException.invalid(MENTIONS, "must give each user's id or name"));
    }

    private static List<Mention> mentionsOf(List<UserRef> named, NamedUsers users) {
        return named.stream()
                .map(user -> users.require(MENTIONS, user))
                .distinct()
                .map(user -> new Mention(user.username(), Long.toString(user.id()), null, null, true))
                .toList();
    }
}
