package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import java.util.List;

/** A list of users or of their ids, with the cursor of its next page, or 0 if it has none. */
record UserLists(Request request, long next) {

    private record Users(
            List<TwitterUser> users, @JsonUnwrapped Cursors cursors) {}

    private record IdList(List<?> ids, @JsonUnwrapped Cursors cursors) {}

    private record Cursors(long nextCursor, String nextCursorStr, long previousCursor, String previousCursorStr) {}

    static UserLists whole(Request request) {
        return new UserLists(request, 0);
    }

    static UserLists after(Request request, Page<?> page) {
        return new UserLists(request, page.more() ? requireNonNullElse(page.minId(), 0L) : 0);
    }

    Reply users(List<UserView> users) {
        return Documents.of(
                request,
                "users_list",
                new Users(users.stream().map(TwitterUser::of).toList(), cursors()));
    }

    Reply ids(List<Long> ids) {
        return Documents.of(request, "id_list", new IdList(spelled(ids), cursors()));
    }

    /** GNU social's own lists are bare, unless the client speaks of cursors. */
    Reply bareUsers(List<UserView> users) {
        return hasCursor() ? users(users) : UserMethods.many(request, users);
    }

    Reply bareIds(List<Long> ids) {
        return hasCursor() ? ids(ids) : Documents.of(request, "ids", spelled(ids));
    }

    static List<Long> idsOf(List<UserView> users) {
        return users.stream().map(UserView::id).toList();
    }

    private boolean hasCursor() {
        return request.input().text("cursor").isPresent();
    }

    private List<?> spelled(List<Long> ids) {
        return Twitter.flag(request, "stringify_ids")
                ? ids.stream().map(Object::toString).toList()
                : ids;
    }

    private Cursors cursors() {
        return new Cursors(next, Long.toString(next), 0, "0");
    }
}
