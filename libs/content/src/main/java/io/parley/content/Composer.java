package io.parley.content;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserDirectory;
import io.parley.content.attachment.Attacher;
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
public class Composer {
    private static final String MENTIONS = "entities.mentions";

    private final Limits limits;
    private final UserDirectory directory;
    private final Attacher attacher;

    Composer(Limits limits, UserDirectory directory, Attacher attacher) {
        this.limits = limits;
        this.directory = directory;
        this.attacher = attacher;
    }

    public Uni<Content> compose(Caller.User author, ContentKind kind, ContentRequest request) {
        List<Annotation> checked = Annotations.checkImmutable(request.annotations(), limits.annotationBytes());
        if (kind == ContentKind.POST) {
            Annotations.refuseBroadcastOnly(checked);
        }
        if (Boolean.TRUE.equals(request.machineOnly())) {
            return Unis.both(
                    machineMentions(kind, request, checked),
                    attacher.attach(author, checked),
                    Content.MachineOnly::new);
        }
        ParsedText draft = draft(kind, request);
        return directory
                .idsOf(draft.mentionedNames())
                .chain(ids -> attacher.attach(author, checked)
                        .map(annotations -> new Content.WithText(draft, ids, annotations)));
    }

    /**
     * With an idempotency key, a failed lookup is deferred. A file or user may have been deleted since the first
     * attempt, and the retry must still return the original result.
     */
    public Uni<DeferredContent> composeRetriable(
            Caller.User author, ContentKind kind, ContentRequest request, boolean hasKey) {
        return compose(author, kind, request)
                .map(DeferredContent::accepted)
                .onFailure(ApiException.withStatus(400, 403, 404).and(refusal -> hasKey))
                .recoverWithItem(refusal -> DeferredContent.refused((ApiException) refusal));
    }

    public Uni<RichText> preview(ContentKind kind, ContentRequest request) {
        ParsedText draft = draft(kind, request);
        return directory.idsOf(draft.mentionedNames()).map(draft::render);
    }

    private ParsedText draft(ContentKind kind, ContentRequest request) {
        String text = ApiException.required("text", request.text());
        if (text.isBlank()) {
            throw ApiException.invalid("text", "must not be empty");
        }
        return ParsedText.parse("text", text, request.entities(), kind.within(limits));
    }

    private Uni<List<Mention>> machineMentions(ContentKind kind, ContentRequest request, List<Annotation> annotations) {
        if (request.text() != null && !request.text().isEmpty()) {
            throw ApiException.invalid("text", "must be left out of a machine-only " + kind.noun());
        }
        if (annotations.isEmpty()) {
            throw ApiException.invalid("annotations", "is required in a machine-only " + kind.noun());
        }
        List<UserRef> named = namedIn(requireNonNullElse(request.entities(), EntityHints.NONE));
        return directory.resolve(named).map(users -> mentionsOf(named, users));
    }

    private List<UserRef> namedIn(EntityHints hints) {
        List<EntityHints.NamedUser> named = requireNonNullElse(hints.mentions(), List.of());
        if (named.size() > limits.machineMentions()) {
            throw ApiException.overLimit(MENTIONS, limits.machineMentions(), "users");
        }
        return named.stream().map(Composer::refTo).toList();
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
