package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.json.Json;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.views.MailboxItem;
import io.parley.views.UserView;
import io.parley.views.dialect.Dialect;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** ESME's replies, all inside {@code <api>}. */
final class EsmeReplies {

    static final Reply NOTHING_NEW = new Reply(204, Map.of(), new byte[0]);

    private EsmeReplies() {}

    static Reply of(Request request, ReplyElement... parts) {
        ReplyElement api = ReplyElement.of("api", parts);
        boolean asJson = Dialect.asksEsmeForJson(
                "." + request.suffix(), request.headers().get("Accept"));
        return (asJson ? Reply.json(Json.bytes(api.toJson())) : Reply.xml("text/xml", api.toXml()))
                .with("Cache-Control", "no-store");
    }

    static ReplyElement user(UserView user, ReplyElement... more) {
        Stream<ReplyElement> fields = Stream.of(
                ReplyElement.text("id", user.id()),
                ReplyElement.text("nickname", user.username()),
                ReplyElement.text("image", user.avatarImage().url()),
                ReplyElement.text("whole_name", user.name()));
        return ReplyElement.of("user", Stream.concat(fields, Stream.of(more)).toArray(ReplyElement[]::new));
    }

    static ReplyElement users(String name, List<UserView> users) {
        return ReplyElement.list(name, users.stream().map(EsmeReplies::user));
    }

    static ReplyElement messages(List<MailboxItem> items) {
        return ReplyElement.list("messages", items.stream().map(EsmeReplies::message));
    }

    /** A repost shows as its original. */
    static ReplyElement message(MailboxItem item) {
        MailboxItem.Said said = item.said();
        Extras extras = Extras.of(said);
        Optional<UserView> author = Optional.ofNullable(said.user());
        return ReplyElement.of(
                "message",
                ReplyElement.text("id", said.id()),
                ReplyElement.text("date", dateOf(item.time())),
                ReplyElement.text(
                        "source", requireNonNullElse(extras.via(), said.source().name())),
                ReplyElement.text("body", extras.bodyOf(requireNonNullElse(said.text(), ""))),
                new ReplyElement.Markup("metadata", requireNonNullElse(extras.metadata(), "")),
                ReplyElement.of(
                        "author",
                        ReplyElement.text(
                                "nickname", author.map(UserView::username).orElse(null)),
                        ReplyElement.text("id", author.map(UserView::id).orElse(null))),
                ReplyElement.list(
                        "tags", extras.tagsOf(said.entities()).stream().map(tag -> ReplyElement.text("tag", tag))),
                ReplyElement.text("replyto", said.replyTo()),
                ReplyElement.text(
                        "conversation", said.replyTo() != null || said.numReplies() > 0 ? said.threadId() : null),
                ReplyElement.text("pool", said.channelId()));
    }

    static String dateOf(Instant time) {
        return TwitterTime.asMail(time).replace("+0000", "GMT");
    }
}
