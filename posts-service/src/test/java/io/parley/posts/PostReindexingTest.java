package io.parley.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.search.index.Reindexer;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.ReleasedContent;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PostReindexingTest {
    private static final Database DATABASE = new Database("posts");
    private static final ReleasedContent INVOICES = ReleasedContent.all().get(0);
    private static final ReleasedContent IZMIR = ReleasedContent.all().get(7);

    @Inject
    Reindexer reindexer;

    private final User alice = User.create();

    @Test
    void aHashtagIsListedUnderEverySpellingAndKeepsItsName() {
        String stored = insert(IZMIR);
        String revised = insert(IZMIR);
        String fresh = alice.post("/posts", json("{'text': '#İzmir #STRASSE'}")).id();
        alice.put("/posts/" + revised, json("{'text': '#izmir #Straße'}")).expect(200);
        assertThat(tagged("İzmir")).startsWith(fresh, revised, stored);
        assertThat(tagged("izmir")).startsWith(fresh, revised).doesNotContain(stored);

        finishReindexing();

        for (String spelling : List.of("izmir", "İzmir", "IZMIR", "straße", "strasse")) {
            assertThat(tagged(spelling)).as(spelling).startsWith(fresh, revised, stored);
            assertThat(found("hashtags=" + Client.encode(spelling))).containsExactly(fresh, revised, stored);
        }
        assertThat(alice.get("/posts/" + fresh)
                        .data()
                        .at("/entities/hashtags/0/name")
                        .textValue())
                .isEqualTo(IZMIR.hashtags().get(0));
    }

    @Test
    void aRevisionByTheLastReleaseIsIndexedAgain() {
        String id = alice.post("/posts", json("{'text': 'a draft'}")).id();
        finishReindexing();
        DATABASE.column("""
                with latest as (update post set revision = 1, search = ?::tsvector where id = %1$s)
                insert into content (post_id, revision, text, html, is_nsfw) values (%1$s, 1, ?, ?, false)
                returning post_id""".formatted(id), INVOICES.search(), INVOICES.text(), INVOICES.html());
        assertThat(found("query=invoices")).containsExactly(id);

        finishReindexing();

        assertThat(found("query=invoice")).containsExactly(id);
        assertThat(found("query=draft")).isEmpty();
    }

    private String insert(ReleasedContent content) {
        String sql = """
                with stored as (
                    insert into post (id, thread_id, user_id, client_id, client_name, client_link, machine_only, search)
                    values (nextval('post_id'), currval('post_id'), %s, 'a', 'a', 'a', false, ?::tsvector) returning id),
                tags as (insert into hashtag select unnest(string_to_array(?, ',')), id from stored)
                insert into content (post_id, revision, text, html, entities, is_nsfw)
                select id, 0, ?, ?, ?, false from stored returning post_id""".formatted(alice.id());
        String hashtags = String.join(",", content.hashtags());
        return DATABASE.column(sql, content.search(), hashtags, content.text(), content.html(), content.entities())
                .get(0);
    }

    private void finishReindexing() {
        Eventually.holds(() ->
                assertThat(reindexer.step().await().atMost(Eventually.TIMEOUT)).isFalse());
    }

    private List<String> tagged(String spelling) {
        return alice.get("/posts/tag/" + Client.encode(spelling)).ids();
    }

    private List<String> found(String query) {
        return alice.get("/posts/search?creator_id=" + alice.id() + "&" + query).ids();
    }
}
