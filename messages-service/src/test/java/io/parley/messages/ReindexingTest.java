package io.parley.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.messages.search.MessageIndex;
import io.parley.search.SearchDocument;
import io.parley.search.SearchLanguage;
import io.parley.search.TextAnalyzer;
import io.parley.search.index.Reindexer;
import io.parley.search.index.SearchTable;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.ReleasedContent;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test begins as an upgrade does: with messages that the last release wrote. */
@QuarkusTest
class ReindexingTest {
    private static final Database DATABASE = new Database("messages");

    @Inject
    Vertx vertx;

    @Inject
    Pool pool;

    private final User alice = User.create();
    private final TestChannel channel = KnownChannels.open(alice);
    private List<String> ids;

    @BeforeEach
    void writeAsTheLastRelease() {
        Searches.finishReindexing();
        ids = ReleasedContent.all().stream().map(this::insert).toList();
    }

    @AfterEach
    void endTheLease() {
        DATABASE.execute("update search_index set leased_until = '-infinity'");
    }

    @Test
    void whatWasFoundStaysFoundAndTheRestIsFoundAfterwards() {
        // Enough newer messages that these are found by the index, not by the scan.
        String newer = alice.say(channel, "filler");
        new Rows(DATABASE, "message").copy("id = " + newer, 600, Map.of("id", "nextval('message_id')"));
        assertThat(found("invoice")).isEmpty();
        assertThat(found("max_age")).containsExactly(6, 5);

        do {
            assertThat(found("invoices")).containsExactly(0);
            assertThat(found("deploy*")).containsExactly(1);
            assertThat(found("#case-17")).containsExactly(3);
            assertThat(found("max_age")).contains(5);
            assertThat(found("#İzmir #straße")).containsExactly(7);
            assertThat(found("CAFE & 北京 👍")).containsExactly(8);
        } while (Searches.step(Searches.reindexer()));

        assertThat(found("invoice")).containsExactly(0);
        assertThat(found("OPS-412")).containsExactly(2);
        assertThat(found("max_age")).containsExactly(5);
        assertThat(found("#izmir #STRASSE")).containsExactly(7);
    }

    @Test
    void anotherReplicaWaitsForTheLeaseAndGoesOnWhereADeadOneStopped() {
        new Rows(DATABASE, "message").copy("id = " + ids.get(0), 300, Map.of("id", "nextval('message_id')"));
        Reindexer dying = replicaThat(id -> {});
        endTheLease();
        Searches.step(dying);
        Searches.step(dying);
        assertThat(outdated()).isEqualTo(109);

        assertThat(Searches.step(Searches.reindexer())).isFalse();
        assertThat(outdated()).isEqualTo(109);

        endTheLease();
        Searches.step(Searches.reindexer());
        assertThat(outdated()).isZero();
    }

    @Test
    void aMessageThatIsDeletedWhileItsBatchIsAnalyzedStaysErased() {
        String deleted = ids.get(0);
        Reindexer racing = replicaThat(id -> {
            if (Long.toString(id).equals(deleted)) {
                alice.delete(channel.message(deleted)).expect(200);
            }
        });
        endTheLease();
        Searches.step(racing);
        Searches.step(racing);

        assertThat(DATABASE.column("select is_deleted and search is null from message where id = " + deleted))
                .containsExactly("t");
        assertThat(outdated()).isZero();
    }

    @Test
    void aRowThatTheLastReleaseWritesDuringABatchIsNotMissed() {
        Reindexer racing = replicaThat(id -> {
            if (Long.toString(id).equals(ids.get(0))) {
                insert(ReleasedContent.all().get(0));
            }
        });
        endTheLease();
        Searches.step(racing);
        Searches.step(racing);
        assertThat(outdated()).isOne();

        endTheLease();
        Searches.finishReindexing();
        assertThat(outdated()).isZero();
    }

    @Test
    void aLockedRowIsNeitherAwaitedNorForgotten() throws SQLException {
        try (Connection writer = DATABASE.connect();
                Statement sql = writer.createStatement()) {
            writer.setAutoCommit(false);
            sql.execute("update message set num_replies = 1 where id = " + ids.get(0));
            Searches.step(Searches.reindexer());
            Searches.step(Searches.reindexer());
            assertThat(outdated()).isOne();
            writer.commit();
        }
        Searches.finishReindexing();

        assertThat(found("invoice")).containsExactly(0);
    }

    @Test
    void aChangeOfLanguageIndexesAgain() {
        Searches.finishReindexing();
        TextAnalyzer before = new TextAnalyzer(SearchLanguage.NONE);
        DATABASE.column(
                "update message set search = ?::tsvector where id = " + ids.get(0) + " returning id",
                new SearchDocument(before).text("the invoices are ready").toTsvector());
        DATABASE.column(
                "update search_index set version = ?::tsquery, pending_up_to = 0 returning id", before.version());
        assertThat(found("invoices")).containsExactly(0);
        assertThat(found("invoice")).isEmpty();

        Searches.finishReindexing();

        assertThat(found("invoice")).containsExactly(0);
    }

    private String insert(ReleasedContent content) {
        String sql = """
                insert into message (id, thread_id, channel_id, user_id, created_at, client_id, client_name, client_link,
                                     text, html, entities, machine_only, search)
                values (nextval('message_id'), currval('message_id'), %s, %s, now(), 'a', 'a', 'a', ?, ?, ?, false, ?::tsvector)
                returning id""".formatted(channel.id(), alice.id());
        return DATABASE.column(sql, content.text(), content.html(), content.entities(), content.search())
                .get(0);
    }

    /** It acts between reading a row and writing it. */
    private Reindexer replicaThat(LongConsumer acts) {
        MessageIndex messages = new MessageIndex();
        return new Reindexer(vertx, pool, new SearchTable() {
            @Override
            public Layout layout() {
                return messages.layout();
            }

            @Override
            public SearchDocument documentOf(Row row) {
                acts.accept(row.getLong("id"));
                return messages.documentOf(row);
            }
        });
    }

    private int outdated() {
        return DATABASE.column("select id from message where is_outdated(search) and channel_id = " + channel.id())
                .size();
    }

    /** By their places in the fixture. */
    private List<Integer> found(String query) {
        return Searches.search(alice, List.of(channel), "query=" + Client.encode(query)).ids().stream()
                .map(ids::indexOf)
                .toList();
    }
}
