package io.parley.compat.esme;

import static java.util.stream.Collectors.toSet;

import io.parley.api.mailbox.Letter;
import io.parley.api.mailbox.QueueRequest;
import io.parley.api.paging.PageRequest;
import io.parley.api.request.Ids;
import io.parley.compat.core.NativeCall;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.service.Digests;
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
record Feed(
        Request request, @Nullable String test, @Nullable Long trackId, History history) {

    interface History {
        Uni<List<Letter>> newest(int count, Predicate<Letter> wanted);
    }

    static Feed mailbox(Request request) {
        return new Feed(request, null, null, onePage(request.core().streaming("users", "me", "mailbox")));
    }

    static Feed ofTrack(Request request, long id) {
        return new Feed(request, null, id, onePage(request.core().streaming("tracks", id, "items")));
    }

    static Feed ofPosts(Request request, String test, NativeCall list) {
        return new Feed(request, test + " & not(pool)", null, (count, wanted) -> Letters.posts(list, count, wanted));
    }

    /** Makes a new login's queue, so that it misses nothing before its first poll. */
    Uni<?> startFor(String loginId) {
        return queueOf(loginId).post(new QueueRequest(test, trackId, 0));
    }

    Uni<Reply> read() {
        Optional<Integer> timeout = number("timeout", QueueRequest.MAX_TIMEOUT);
        Optional<Integer> count = number("history", PageRequest.MAX_COUNT);
        return timeout.isEmpty() && count.isPresent()
                ? stored(count.get()).map(letters -> Api.of(request, Api.messages(letters)))
                : drain(timeout.orElse(0));
    }

    Uni<List<Letter>> stored(int count) {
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
                letter -> Extras.of(letter.said()).tagsOf(letter.said().entities()).stream()
                        .map(Extras::hashtagOf)
                        .toList()
                        .containsAll(tags));
    }

    private Uni<Reply> drain(int timeout) {
        return request.core()
                .poll(
                        Letters.shown(queueOf(request.caller().requireUser().tokenId())),
                        new QueueRequest(test, trackId, timeout))
                .map(answer -> answer.list(Letter.class))
                .map(letters -> letters.isEmpty() ? Api.NOTHING_NEW : Api.of(request, Api.messages(letters)));
    }

    private NativeCall queueOf(String loginId) {
        return request.core().streaming("queues", "esme-" + Digests.sha256Hex(loginId + " " + trackId + " " + test));
    }

    private Optional<Integer> number(String name, int max) {
        return request.input().parameters().value(name, Ids::parse, "a number").map(asked ->
                (int) Math.min(asked, max));
    }

    private static History onePage(NativeCall list) {
        return (count, wanted) -> Letters.shown(list)
                .with("count", PageRequest.MAX_COUNT)
                .get()
                .map(answer -> answer.list(Letter.class).stream()
                        .filter(wanted)
                        .limit(count)
                        .toList());
    }
}
