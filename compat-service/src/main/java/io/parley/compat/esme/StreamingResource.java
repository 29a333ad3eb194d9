package io.parley.compat.esme;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.Ids;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.runtime.Digests;
import io.parley.views.MailboxItem;
import io.parley.views.QueueRequest;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A streaming resource. {@code history} reads what is stored. Any other GET drains this login's queue, waiting up to
 * {@code timeout} seconds for something to enter it.
 *
 * @param test and the track, as in {@link QueueRequest}
 */
record StreamingResource(
        Request request, @Nullable String test, @Nullable Long trackId, History history) {

    interface History {
        Uni<List<MailboxItem>> newest(int count, Predicate<MailboxItem> wanted);
    }

    static StreamingResource mailbox(Request request) {
        return new StreamingResource(
                request, null, null, onePage(request.nativeApi().notifications("users", "me", "mailbox")));
    }

    static StreamingResource ofTrack(Request request, long id) {
        return new StreamingResource(
                request, null, id, onePage(request.nativeApi().notifications("tracks", id, "items")));
    }

    static StreamingResource ofPosts(Request request, String test, NativeCall list) {
        return new StreamingResource(
                request, test + " & not(pool)", null, (count, wanted) -> EsmeMessages.posts(list, count, wanted));
    }

    /** Makes a new login's queue, so that it misses nothing before its first poll. */
    Uni<?> startFor(String loginId) {
        return queueOf(loginId).post(new QueueRequest(test, trackId, 0));
    }

    Uni<Reply> read() {
        Optional<Integer> timeout = number("timeout", QueueRequest.MAX_TIMEOUT);
        Optional<Integer> count = number("history", PageRequest.MAX_COUNT);
        return timeout.isEmpty() && count.isPresent()
                ? stored(count.get()).map(items -> EsmeReplies.of(request, EsmeReplies.messages(items)))
                : drain(timeout.orElse(0));
    }

    Uni<List<MailboxItem>> stored(int count) {
        Set<String> tags = Arrays.stream(request.input()
                        .text("filter_tags")
                        .or(() -> request.input().text("tag"))
                        .orElse("")
                        .split(",", -1))
                .filter(tag -> !tag.isBlank())
                .map(tag -> Extras.hashtagOf(tag.strip()))
                .collect(toSet());
        return history.newest(
                count,
                item -> Extras.of(item.said()).tagsOf(item.said().entities()).stream()
                        .map(Extras::hashtagOf)
                        .toList()
                        .containsAll(tags));
    }

    private Uni<Reply> drain(int timeout) {
        return request.nativeApi()
                .poll(
                        EsmeMessages.shown(
                                queueOf(request.caller().requireUser().tokenId())),
                        new QueueRequest(test, trackId, timeout))
                .map(answer -> answer.list(MailboxItem.class))
                .map(items -> items.isEmpty()
                        ? EsmeReplies.NOTHING_NEW
                        : EsmeReplies.of(request, EsmeReplies.messages(items)));
    }

    private NativeCall queueOf(String loginId) {
        return request.nativeApi()
                .notifications("queues", "esme-" + Digests.sha256Hex(loginId + " " + trackId + " " + test));
    }

    private Optional<Integer> number(String name, int max) {
        return request.input().parameters().value(name, Ids::parse, "a number").map(asked ->
                (int) Math.min(asked, max));
    }

    private static History onePage(NativeCall list) {
        return (count, wanted) -> EsmeMessages.shown(list)
                .with("count", PageRequest.MAX_COUNT)
                .get()
                .map(answer -> answer.list(MailboxItem.class).stream()
                        .filter(wanted)
                        .limit(count)
                        .toList());
    }
}
