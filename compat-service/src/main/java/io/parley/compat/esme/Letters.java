package io.parley.compat.esme;

import io.parley.api.mailbox.Letter;
import io.parley.api.message.MessageView;
import io.parley.api.post.PostView;
import io.parley.api.request.Ids;
import io.parley.compat.core.Core;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.NewContent;
import io.parley.compat.core.Scan;
import io.parley.compat.http.Input;
import io.parley.errors.ApiException;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ESME's messages in the native API, as one caller: posts, and the messages of pools. */
record Letters(Core core) {
    static NativeCall shown(NativeCall call) {
        return call.livingWithAnnotations().with("include_html", 0);
    }

    static Uni<List<Letter>> posts(NativeCall list, int count, Predicate<Letter> wanted) {
        return new Scan<>(shown(list), PostView.class, post -> wanted.test(Letter.of(post)), 0, count)
                .run()
                .map(page -> page.map(Letter::of).values());
    }

    static Uni<List<Letter>> messages(NativeCall list, int count, Predicate<Letter> wanted) {
        return new Scan<>(shown(list), MessageView.class, message -> wanted.test(Letter.of(message)), 0, count)
                .run()
                .map(page -> page.map(Letter::of).values());
    }

    Uni<Letter> get(String thing, long id) {
        return find(id).map(found -> found.orElseThrow(() -> ApiException.notFound(thing)));
    }

    Uni<Optional<Letter>> find(long id) {
        Uni<Stream<Letter>> found = Ids.isOfMessage(id)
                ? shown(core.messages("channels", "messages"))
                        .withIds(List.of(id))
                        .get()
                        .map(answer -> answer.list(MessageView.class).stream().map(Letter::of))
                : shown(core.posts("posts"))
                        .withIds(List.of(id))
                        .get()
                        .map(answer -> answer.list(PostView.class).stream().map(Letter::of));
        return found.map(letters -> letters.filter(Letter::lives).findFirst());
    }

    /** Newest first. */
    Uni<List<Letter>> thread(Letter.Said member, int count, Predicate<Letter> wanted) {
        Long channel = member.channelId();
        return channel == null
                ? posts(core.posts("posts", member.id(), "replies"), count, wanted)
                : messages(
                        core.channels("channels", "messages", "search")
                                .with("channel_ids", channel)
                                .with("thread_id", member.threadId()),
                        count,
                        wanted);
    }

    /** As in ESME, a parent is dropped unless the sender may read it and it is in the same pool. */
    Uni<Letter> send(Input input, @Nullable Long poolId, Optional<Long> parentId) {
        String message = input.required("message");
        Extras extras = Extras.sentWith(message, input);
        return parentId.map(this::find)
                .orElseGet(() -> Unis.just(Optional.empty()))
                .map(found -> found.map(Letter::said).filter(parent -> Objects.equals(parent.channelId(), poolId)))
                .map(parent -> NewContent.of(
                        message + extras.suffix(), parent.map(Letter.Said::id).orElse(null), extras.asAnnotations()))
                .chain(content -> poolId == null
                        ? shown(core.posts("posts")).post(content).map(answer -> Letter.of(answer.post()))
                        : shown(core.messages("channels", poolId, "messages"))
                                .post(content)
                                .map(answer -> Letter.of(answer.message())));
    }
}
