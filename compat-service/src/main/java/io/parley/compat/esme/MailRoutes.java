package io.parley.compat.esme;

import com.google.common.collect.Lists;
import io.parley.api.request.Ids;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.Scan;
import io.parley.errors.ErrorCode;
import io.parley.views.MailboxItem;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The mailbox, the public timeline, tags and conversations. */
final class MailRoutes {

    private MailRoutes() {}

    static void addTo(Esme.Table table) {
        table.add(
                "GET user/messages",
                request -> StreamingResource.mailbox(request).read());
        table.add(
                "GET messages",
                request -> StreamingResource.ofPosts(
                                request, "any", request.nativeApi().posts("posts", "stream", "global"))
                        .read());
        table.show("POST user/messages messages", MailRoutes::post);
        table.show(
                "GET messages/{id}",
                request ->
                        items(request).get("message", request.id("message", 0)).map(EsmeReplies::message));
        table.add("GET user/tags/{tag} tags/{tag}", MailRoutes::tag);
        table.add("GET user/tags/{tag}/messages", request -> tagged(request).read());
        table.add(
                "GET tags/{tag}/messages",
                request -> asksForStream(request) ? tagged(request).read() : tag(request));
        table.show("GET conversations/{id}", MailRoutes::conversation);
        table.add(
                "GET conversations/{id}/messages",
                request -> rootOf(request).chain(root -> feedOf(request, root).read()));
        table.show(
                "POST conversations/{id}/messages",
                request -> rootOf(request)
                        .call(root -> new Pools(request).requireNoOtherThan(root.channelId()))
                        .chain(root -> items(request)
                                .send(
                                        request.input(),
                                        root.channelId(),
                                        parentIn(request).or(() -> Optional.of(root.id()))))
                        .map(EsmeReplies::message));
    }

    static Optional<Long> parentIn(Request request) {
        return request.input().text("replyto").flatMap(Ids::parse);
    }

    static String tagIn(Request request) {
        return "#" + Extras.hashtagOf(request.arguments().get(0));
    }

    static Uni<MailboxItem.Said> rootOf(Request request) {
        return items(request).get("conversation", request.id("conversation", 0)).map(MailboxItem::said);
    }

    private static Uni<ReplyElement> post(Request request) {
        return new Pools(request)
                .inParameter()
                .chain(id -> items(request).send(request.input(), id.orElse(null), parentIn(request)))
                .map(EsmeReplies::message);
    }

    private static boolean asksForStream(Request request) {
        return Stream.of("history", "timeout").anyMatch(request.input().parameters()::has);
    }

    private static StreamingResource tagged(Request request) {
        return StreamingResource.ofPosts(
                request,
                tagIn(request),
                request.nativeApi().posts("posts", "tag", tagIn(request).substring(1)));
    }

    private static Uni<Reply> tag(Request request) {
        return tagged(request).stored(PageRequest.MAX_COUNT).map(items -> {
            if (items.isEmpty()) {
                throw ErrorCode.FORBIDDEN.exception("There is no such tag.");
            }
            ReplyElement name = ReplyElement.text(
                    "name", Extras.capitalised(request.arguments().get(0)));
            return EsmeReplies.of(request, ReplyElement.of("tag", name, EsmeReplies.messages(items)));
        });
    }

    private static Uni<ReplyElement> conversation(Request request) {
        return rootOf(request)
                .chain(root -> feedOf(request, root)
                        .stored(Scan.MAX_ITEMS)
                        .map(items -> new ReplyElement.Listing(
                                "conversation",
                                List.of(new ReplyElement.Text("id", Long.toString(root.threadId()))),
                                Lists.reverse(items).stream()
                                        .map(EsmeReplies::message)
                                        .toList())));
    }

    private static StreamingResource feedOf(Request request, MailboxItem.Said root) {
        return new StreamingResource(
                request,
                "conv:" + root.threadId(),
                null,
                (count, wanted) -> items(request).thread(root, count, wanted));
    }

    private static EsmeMessages items(Request request) {
        return new EsmeMessages(request.nativeApi());
    }
}
