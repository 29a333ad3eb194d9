package io.parley.messages.send;

import static java.time.ZoneOffset.UTC;

import io.parley.api.message.Message;
import io.parley.content.Rendered;
import io.parley.messages.message.MessageRow;
import io.parley.messages.search.MessageIndex;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.text.Mention;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a batch's messages. Most batches take one statement, and replies and mentions one more each. */
final class MessageInserts {
    private record Mentioned(long userId, Message message) {}

    private static final Columns<MessageRow> MESSAGE = new Columns<MessageRow>()
            .bigint("id", it -> it.message().id())
            .bigint("channel_id", it -> it.message().channelId())
            .bigint("user_id", it -> it.message().userId())
            .time("created_at", it -> it.message().createdAt().atOffset(UTC))
            .text("client_id", it -> it.message().source().clientId())
            .text("client_name", it -> it.message().source().name())
            .text("client_link", it -> it.message().source().link())
            .text("text", it -> it.message().text())
            .text("html", it -> it.message().html())
            .text("entities", it -> Rendered.column(it.message().entities()))
            .text("annotations", it -> Rendered.column(it.message().annotations()))
            .bigint("reply_to", it -> it.message().replyTo())
            .bigint("thread_id", it -> it.message().threadId())
            .bool("machine_only", it -> it.message().machineOnly())
            .tsvector("search", it -> searchTermsOf(it.message()))
            .idempotencyKey(MessageRow::key);

    private static final Columns<Mentioned> MENTION = new Columns<Mentioned>()
            .bigint("user_id", Mentioned::userId)
            .bigint("channel_id", it -> it.message().channelId())
            .bigint("message_id", it -> it.message().id())
            .bigint("author_id", it -> it.message().userId());

    private static final String INSERT_AND_MOVE_HEADS = """
            with stored as (%s returning id, channel_id)
            update head set position = newest, recent_message_id = newest, messages = messages + added
            from (select channel_id, max(id) as newest, count(*) as added from stored group by channel_id) grown
            where head.channel_id = grown.channel_id and head.channel_id = any($2)""".formatted(MESSAGE.insertInto("message"));

    private static final String COUNT_REPLIES =
            "update message set num_replies = num_replies + cardinality(array_positions($1::bigint[], id)) where id = any($1)";

    private static final String INSERT_MENTIONS = MENTION.insertInto("mention");

    private MessageInserts() {}

    static void insert(SqlTransaction transaction, List<MessageRow> batch) {
        List<Long> parents = batch.stream()
                .map(it -> it.message().replyTo())
                .filter(Objects::nonNull)
                .toList();
        List<Mentioned> mentions =
                batch.stream().flatMap(it -> mentionedInText(it.message())).toList();
        transaction.writeRowsAtCommit(INSERT_AND_MOVE_HEADS, MESSAGE, batch);
        if (!parents.isEmpty()) {
            transaction.writeAtCommit(COUNT_REPLIES, Sql.ids(parents));
        }
        transaction.writeRowsAtCommit(INSERT_MENTIONS, MENTION, mentions);
    }

    private static Stream<Mentioned> mentionedInText(Message message) {
        return message.machineOnly()
                ? Stream.empty()
                : message.entities().mentions().stream()
                        .map(Mention::id)
                        .distinct()
                        .map(id -> new Mentioned(Long.parseLong(id), message));
    }

    private static String searchTermsOf(Message message) {
        Rendered content = new Rendered(message.text(), message.html(), message.entities(), message.annotations());
        return MessageIndex.documentOf(message.id(), message.channelId(), content, message.replyTo() != null)
                .toTsvector();
    }
}
