package io.parley.compat.gnusocial.twitter;

import io.parley.access.Caller;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The users whom a page of statuses replies to or mentions. */
record RelatedUsers(Map<Long, UserView> authorsByStatus, Map<Long, UserView> byId) {

    private record Authored(long id, @Nullable UserView user) {}

    /** Look-ups need a token, so without one only the authors on the page itself are known. */
    static Uni<RelatedUsers> of(List<Notice> page, Request request) {
        List<Notice> notices = page.stream()
                .flatMap(notice -> Stream.concat(Stream.of(notice), Stream.ofNullable(notice.original())))
                .toList();
        RelatedUsers users = new RelatedUsers(new HashMap<>(), new HashMap<>());
        notices.forEach(notice -> users.addAuthor(notice.id(), notice.user()));
        if (request.caller() instanceof Caller.Anonymous) {
            return Unis.just(users);
        }
        NativeApi nativeApi = request.nativeApi();
        return Unis.both(users.parentsOf(notices, nativeApi), users.mentionedIn(notices, nativeApi), users::with);
    }

    private Uni<List<Authored>> parentsOf(List<Notice> notices, NativeApi nativeApi) {
        List<Long> missing = notices.stream()
                .flatMap(notice -> Stream.ofNullable(notice.replyTo()))
                .filter(parent -> !authorsByStatus.containsKey(parent))
                .toList();
        return Unis.both(
                nativeApi.posts("posts").lookUp(Notices.ofPosts(missing), Authored.class),
                nativeApi.messages("channels", "messages").lookUp(Notices.ofMessages(missing), Authored.class),
                (posts, messages) ->
                        Stream.concat(posts.stream(), messages.stream()).toList());
    }

    /** A name is not worth failing a write that has been stored. */
    private Uni<List<UserView>> mentionedIn(List<Notice> notices, NativeApi nativeApi) {
        List<Long> missing = notices.stream()
                .flatMap(notice -> notice.entities().mentions().stream())
                .map(mention -> Long.valueOf(mention.id()))
                .filter(id -> !byId.containsKey(id))
                .distinct()
                .limit(PageRequest.MAX_COUNT)
                .toList();
        return nativeApi
                .auth("users")
                .lookUp(missing, UserView.class)
                .onFailure(Failures::isOutage)
                .recoverWithItem(List.of());
    }

    private RelatedUsers with(List<Authored> parents, List<UserView> mentioned) {
        parents.forEach(parent -> addAuthor(parent.id(), parent.user()));
        mentioned.forEach(user -> byId.put(user.id(), user));
        return this;
    }

    private void addAuthor(long statusId, @Nullable UserView author) {
        if (author != null) {
            authorsByStatus.put(statusId, author);
            byId.put(author.id(), author);
        }
    }
}
