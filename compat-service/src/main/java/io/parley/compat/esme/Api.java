package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.json.Json;
import io.parley.api.mailbox.Letter;
import io.parley.api.user.UserView;
import io.parley.compat.core.TwitterTime;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.dialects.Dialect;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** ESME's replies, all inside {@code <api>}. */
final class Api {

    static final Reply NOTHING_NEW = new Reply(204, Map.of(), new byte[0]);

    private Api() {}

    static Reply of(Request request, Part... parts) {
        Part api = Part.of("api", parts);
        boolean asJson = Dialect.asksEsmeForJson(
                "." + request.suffix(), request.headers().get("Accept"));
        return (asJson ? Reply.json(Json.bytes(api.toJson())) : Reply.xml("text/xml", api.toXml()))
                .with("Cache-Control", "no-store");
    }

    static Part user(UserView user, Part... more) {
        Stream<Part> fields = Stream.of(
                Part.text("id", user.id()),
                Part.text("nickname", user.username()),
                Part.text("image", user.avatarImage().url()),
                Part.text("whole_name", user.name()));
        return Part.of("user", Stream.concat(fields, Stream.of(more)).toArray(Part[]::new));
    }

    static Part users(String name, List<UserView> users) {
        return Part.list(name, users.stream().map(Api::user));
    }

    static Part messages(List<Letter> letters) {
        return Part.list("messages", letters.stream().map(Api::message));
    }

    /** A repost shows as its original. */
    static Part message(Letter letter) {
        Letter.Said said = letter.said();
        Extras extras = Extras.of(said);
        Optional<UserView> author = Optional.ofNullable(said.user());
        return Part.of(
                "message",
                Part.text("id", said.id()),
                Part.text("date", dateOf(letter.time())),
                Part.text(
                        "source", requireNonNullElse(extras.via(), said.source().name())),
                Part.text("body", extras.bodyOf(requireNonNullElse(said.text(), ""))),
                new Part.Markup("metadata", requireNonNullElse(extras.metadata(), "")),
                Part.of(
                        "author",
                        Part.text("nickname", author.map(UserView::username).orElse(null)),
                        Part.text("id", author.map(UserView::id).orElse(null))),
                Part.list("tags", extras.tagsOf(said.entities()).stream().map(tag -> Part.text("tag", tag))),
                Part.text("replyto", said.replyTo()),
                Part.text("conversation", said.replyTo() != null || said.numReplies() > 0 ? said.threadId() : null),
                Part.text("pool", said.channelId()));
    }

    static String dateOf(Instant time) {
        return TwitterTime.asMail(time).replace("+0000", "GMT");
    }
}
