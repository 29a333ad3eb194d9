package io.parley.bench.alone;

import io.parley.bench.drive.ClientLoop;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** A home timeline among many posts, and whether followers make a post cost more. */
public record TimelinePart(Driver driver, ParleyChat parley, Duration warmUp, Duration length) {
    private static final int FOLLOWED = 1_000;
    public static final int USERS = FOLLOWED + 1;

    private static final int POSTS = 1_000_000;
    private static final int FOLLOWERS = 100_000;

    /**
     * The real users, and four times as many made-up ones, take turns at random. A tenth of the posts start with a mention.
     * Their documents claim the current version, so that no reindexing runs beside the measurement.
     */
    private static final String WRITE = """
            with author as (select array[%1$s] as real),
            made as (
                insert into post (id, thread_id, user_id, directed_to, created_at, client_id, client_name, client_link,
                                  machine_only, search)
                select nextval('post_id'), currval('post_id'),
                       coalesce(real[turn + 1], 1e12 + turn), case when n %% 10 = 0 then array[1e12] end,
                       now() - (%2$d - n) * interval '2 seconds', 'bench', 'bench', '', false,
                       to_tsvector('simple', '%3$s') || (select version::text::tsvector from search_index)
                from author, (select n, abs(hashint4(n) %% 5000) as turn from generate_series(1, %2$d) n) turns
                returning id)
            insert into content (post_id, revision, text, html, is_nsfw) select id, 0, '%3$s', '%3$s', false from made""";

    /** Another tenth become reposts of recent posts by the real users. */
    private static final String REPOST = """
            update post set repost_of = original.id
            from (select id from post where user_id < 1e12 and id % 20 <> 6) original
            where post.id = original.id + 200 - original.id % 20 + 6 and post.directed_to is null
              and not exists (select from post other where other.user_id = post.user_id and other.repost_of = original.id)""";

    public List<Figure> measure(LocalParley stack) throws IOException, InterruptedException, SQLException {
        List<String> ids = driver.each(
                FOLLOWED, user -> parley.api().get(token(user), "/users/me").map(ParleyApi::idIn));
        driver.each(
                FOLLOWED,
                user -> parley.api().post(token(FOLLOWED), "/users/" + ids.get(user) + "/follow", new JsonObject()));
        warmUpPosts();
        String followers = "select 1e12 + n, %s from generate_series(1, %d) n".formatted(ids.get(0), FOLLOWERS);
        run(
                stack,
                "posts",
                WRITE.formatted(String.join(",", ids), POSTS, new Texts().numbered(1)),
                REPOST,
                "insert into follow (user_id, target_id) " + followers + " on conflict do nothing");
        run(stack, "auth", "insert into follow select *, true, 1 from (" + followers + ") made on conflict do nothing");
        return List.of(
                Timing.median("A home timeline: 1,000 followed, 1,000,000 posts", driver, length, this::readHome),
                Timing.median("A post by a user with 1 follower", driver, length, () -> post(1)),
                Timing.median("A post by a user with 100,000 followers", driver, length, () -> post(0)));
    }

    /** One request at a time would leave most of the service's code uncompiled. These posts lie under the million. */
    private void warmUpPosts() throws InterruptedException {
        IntStream.range(0, 20).forEach(user -> driver.await(() -> post(user)));
        List<ClientLoop> loops = driver.each(
                16, user -> Future.succeededFuture(ClientLoop.start(() -> user % 2 == 0 ? post(user) : readHome())));
        Thread.sleep(warmUp.toMillis());
        driver.each(loops.size(), index -> loops.get(index).stop());
    }

    private Future<?> readHome() {
        return parley.api()
                .get(token(FOLLOWED), "/posts/stream")
                .expecting(page -> page.toJsonObject().getJsonArray("data").size() == 20);
    }

    private Future<?> post(int user) {
        return parley.api().post(token(user), "/posts", JsonObject.of("text", new Texts().numbered(1)));
    }

    private String token(int user) {
        return parley.tokens().get(user);
    }

    private static void run(LocalParley stack, String database, String... statements) throws IOException, SQLException {
        try (Connection connection = stack.connect(database);
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
            sql.execute("vacuum analyze");
            sql.execute("checkpoint");
        }
    }
}
