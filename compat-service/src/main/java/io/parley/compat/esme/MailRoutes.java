package io.parley.compat.esme;

import com.google.common.collect.Lists;
import io.parley.api.mailbox.Letter;
import io.parley.api.paging.PageRequest;
import io.parley.api.request.Ids;
import io.parley.compat.core.Scan;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.errors.Problem;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The mailbox, the public timeline, tags and conversations. */
final class MailRoutes {

    private MailRoutes() {}

    static void addTo(Esme.Table table) {
        table.add("GET user/messages", request -> Feed.mailbox(request).read());
        table.add(
                "GET messages",
                request -> Feed.ofPosts(request, "any", request.core().posts("posts", "stream", "global"))
                        .read());
        table.add("POST user/messages messages", MailRoutes::post);
        table.add(
                "GET messages/{id}",
                request -> letters(request)
                        .get("message", request.id("message", 0))
                        .map(letter -> one(request, letter)));
        table.add("GET user/tags/{tag} tags/{tag}", MailRoutes::tag);
        table.add("GET user/tags/{tag}/messages", request -> tagged(request).read());
        table.add(
                "GET tags/{tag}/messages",
                request -> asksForStream(request) ? tagged(request).read() : tag(request));
        table.add("GET conversations/{id}", MailRoutes::conversation);
        table.add(
                "GET conversations/{id}/messages",
                request -> rootOf(request).chain(root -> feedOf(request, root).read()));
        table.add(
                "POST conversations/{id}/messages",
                request -> rootOf(request)
                        .call(root -> new Pools(request).requireNoOtherThan(root.channelId()))
                        .chain(root -> letters(request)
                                .send(
                                        request.input(),
                                        root.channelId(),
                                        parentIn(request).or(() -> Optional.of(root.id()))))
                        .map(letter -> one(request, letter)));
    }

    static Optional<Long> parentIn(Request request) {
        return request.input().text("replyto").flatMap(Ids::parse);
    }

    static Reply one(Request request, Letter letter) {
        return Api.of(request, Api.message(letter));
    }

    static String tagIn(Request request) {
        return "#" + Extras.hashtagOf(request.arguments().get(0));
    }

    static Uni<Letter.Said> rootOf(Request request) {
        return letters(request)
                .get("conversation", request.id("conversation", 0))
                .map(Letter::said);
    }

    private static Uni<Reply> post(Request request) {
        return new Pools(request)
                .inParameter()
                .chain(id -> letters(request).send(request.input(), id.orElse(null), parentIn(request)))
                .map(letter -> one(request, letter));
    }

    private static boolean asksForStream(Request request) {
        return Stream.of("history", "timeout").anyMatch(request.input().parameters()::has);
    }

    private static Feed tagged(Request request) {
        return Feed.ofPosts(
                request,
                tagIn(request),
                request.core().posts("posts", "tag", tagIn(request).substring(1)));
    }

    private static Uni<Reply> tag(Request request) {
        return tagged(request).stored(PageRequest.MAX_COUNT).map(letters -> {
            if (letters.isEmpty()) {
                throw Problem.FORBIDDEN.because("There is no such tag.");
            }
            return Api.of(
                    request,
                    Part.of(
                            "tag",
                            Part.text(
                                    "name",
                                    Extras.capitalised(request.arguments().get(0))),
                            Api.messages(letters)));
        });
    }

    private static Uni<Reply> conversation(Request request) {
        return rootOf(request)
                .chain(root -> feedOf(request, root)
                        .stored(Scan.MAX_ITEMS)
                        .map(letters -> Api.of(
                                request,
                                new Part.Listing(
                                        "conversation",
                                        List.of(new Part.Text("id", Long.toString(root.threadId()))),
                                        Lists.reverse(letters).stream()
                                                .map(Api::message)
                                                .toList()))));
    }

    private static Feed feedOf(Request request, Letter.Said root) {
        return new Feed(
                request,
                "conv:" + root.threadId(),
                null,
                (count, wanted) -> letters(request).thread(root, count, wanted));
    }

    private static Letters letters(Request request) {
        return new Letters(request.core());
    }
}
