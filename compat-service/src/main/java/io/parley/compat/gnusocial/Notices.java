package io.parley.compat.gnusocial;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.parley.access.Scope;
import io.parley.api.message.MessageView;
import io.parley.api.request.Ids;
import io.parley.compat.core.Answer;
import io.parley.compat.core.Core;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.NativeChannel;
import io.parley.compat.core.NewContent;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.regex.Pattern;

/** Statuses in the native API, as one caller. */
public record Notices(Core core, Site site) {
    private static final Pattern GROUP_TAG = Pattern.compile("(?<![\\w!])!(\\w{1,64})");
    private static final int MAX_GROUPS = 5;

    public static Notice in(Answer answer) {
        return Notice.of(answer.post()).orElseThrow(Notices::gone);
    }

    public Uni<Notice> get(long id) {
        return Ids.isOfMessage(id)
                ? inGroup(id).map(message -> Notice.of(message, site).orElseThrow(Notices::gone))
                : core.posts("posts", id).livingWithAnnotations().get().map(Notices::in);
    }

    /** Gives it as it was. */
    public Uni<Notice> delete(long id) {
        core.requireUser();
        return get(id).call(() -> Ids.isOfMessage(id)
                ? inGroup(id)
                        .chain(message -> core.messages("channels", message.channelId(), "messages", id)
                                .delete())
                : core.posts("posts", id).delete());
    }

    /** A reply to a group's message goes to that group. Any other is a post, and is copied to each {@code !group}. */
    public Uni<Notice> publish(NewContent content) {
        Long parent = content.replyTo();
        if (parent != null && Ids.isOfMessage(parent)) {
            return inGroup(parent)
                    .chain(message -> send(new Groups(core).messages(message.channelId()), content))
                    .map(answer -> Notice.of(answer.message(), site).orElseThrow());
        }
        return groupsNamedIn(requireNonNullElse(content.text(), ""))
                .call(() -> parent == null ? Unis.done() : get(parent))
                .chain(groups -> send(core.posts("posts").livingWithAnnotations(), content)
                        .call(() -> copyTo(groups, content)))
                .map(Notices::in);
    }

    private Uni<MessageView> inGroup(long id) {
        return core.messages("channels", "messages")
                .livingWithAnnotations()
                .withIds(List.of(id))
                .get()
                .map(found -> found.list(MessageView.class).stream()
                        .findFirst()
                        .orElseThrow(() -> ApiException.notFound("status")))
                .call(message -> new Groups(core).named(Long.toString(message.channelId())));
    }

    /** Those that the author has joined. A token that reaches no channel names none. */
    private Uni<List<NativeChannel>> groupsNamedIn(String text) {
        String types = GROUP_TAG
                .matcher(text)
                .results()
                .flatMap(tag -> Group.typeOf(tag.group(1)).stream())
                .distinct()
                .limit(MAX_GROUPS)
                .collect(joining(","));
        if (types.isEmpty() || !core.requireUser().has(Scope.PUBLIC_MESSAGES)) {
            return Unis.just(List.of());
        }
        return core.channels("channels")
                .with("channel_types", types)
                .get()
                .map(joined -> joined.list(NativeChannel.class).stream()
                        .filter(channel -> Group.of(channel).isPresent()
                                && Boolean.TRUE.equals(channel.writers().you()))
                        .toList());
    }

    private Uni<Void> copyTo(List<NativeChannel> groups, NewContent post) {
        NewContent copy = new NewContent(post.text(), null, post.annotations(), null, null, null);
        return Unis.inOrder(
                groups,
                group ->
                        new Groups(core).messages(group.id()).asStep(group.id()).post(copy));
    }

    private static Uni<Answer> send(NativeCall route, NewContent content) {
        return route.post(content)
                .onFailure(failure -> failure instanceof ApiException refusal
                        && refusal.problem() == Problem.LIMIT_EXCEEDED
                        && refusal.explanation().startsWith("'text'"))
                .transform(tooLong -> Problem.BODY_TOO_LARGE.because(
                        ((ApiException) tooLong).explanation().replace("'text'", "A status")));
    }

    private static ApiException gone() {
        return Problem.GONE.because("This status has been deleted, or has no text.");
    }
}
