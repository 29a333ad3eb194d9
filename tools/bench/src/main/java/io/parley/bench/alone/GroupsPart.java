package io.parley.bench.alone;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyApi;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** What a group's size costs, and the inbox of a user who has all their channels through groups. */
public record GroupsPart(Driver driver, ParleyChat parley, Duration warmUp, Duration length) {
    public static final int USERS = 4;

    private static final int INBOX_USER = 0;
    private static final int OWNER = 1;
    private static final int MEMBER = 2;
    private static final int NEWCOMER = 3;
    private static final int INBOX_GROUPS = 50;

    /** Far above the ids of real accounts. */
    private static final long FIRST_MADE_UP_ID = 5_000_000_000L;

    /** They go into the log of memberships, from which the other services copy them as they do real ones. */
    private static final String FILL = """
            lock table membership_log;
            insert into membership (group_id, user_id, state) select %1$s, %3$d + n, 'SUBSCRIBED' from generate_series(1, %2$d) n;
            update user_group set member_count = member_count + %2$d, subscriber_count = subscriber_count + %2$d where id = %1$s;
            update membership_log set version = (select max(version) from membership)""";

    public List<Figure> measure(LocalParley stack) throws IOException, InterruptedException, SQLException {
        Map<String, Supplier<Future<?>>> requests = new LinkedHashMap<>();
        for (int size : List.of(100, 100_000)) {
            String group = driver.await(() -> createGroup(MEMBER));
            try (Connection database = stack.connect("channels");
                    Statement sql = database.createStatement()) {
                sql.execute(
                        "begin;" + FILL.formatted(group, size - 2, FIRST_MADE_UP_ID) + "; commit; analyze membership");
            }
            addRequests(requests, String.format(Locale.ROOT, ", with a group of %,d", size), group);
        }
        List<Figure> figures = new ArrayList<>(Timing.medians(requests, driver, warmUp, length));

        List<String> groups = driver.each(INBOX_GROUPS, index -> createGroup(INBOX_USER));
        figures.addAll(InboxPart.measure(
                "The inbox of a user in " + INBOX_GROUPS + " groups and " + InboxPart.CHANNELS + " channels",
                index -> openChannel(groups.get(index % INBOX_GROUPS)),
                driver,
                parley,
                warmUp.dividedBy(2),
                length.dividedBy(2)));
        return figures;
    }

    /** A member streams the channel and their inbox, so that {@code streaming} has to follow the group. */
    private void addRequests(Map<String, Supplier<Future<?>>> requests, String suffix, String group) {
        ParleyApi api = parley.api();
        String channel = driver.await(() -> openChannel(group));
        String messages = ParleyChat.messagesOf(channel);
        String newcomer = "/groups/" + group + "/members/" + parley.users().handle(NEWCOMER);
        JsonObject hello = JsonObject.of("text", new Texts().numbered(1));
        driver.await(() -> parley.joinWithInbox(channel, token(MEMBER), Chat.Listener.NONE));
        requests.put("A send" + suffix, () -> api.post(token(MEMBER), messages, hello));
        requests.put("A page" + suffix, () -> api.get(token(MEMBER), messages));
        requests.put("Adding a member" + suffix, () -> api.call(HttpMethod.PUT, token(OWNER), newcomer));
        requests.put("Removing a member" + suffix, () -> api.call(HttpMethod.DELETE, token(OWNER), newcomer));
    }

    private Future<String> createGroup(int member) {
        return parley.api()
                .post(token(OWNER), "/groups", JsonObject.of("name", "Team"))
                .map(ParleyApi::idIn)
                .compose(group -> parley.api()
                        .call(
                                HttpMethod.PUT,
                                token(OWNER),
                                "/groups/" + group + "/members/"
                                        + parley.users().handle(member))
                        .map(group));
    }

    private Future<String> openChannel(String group) {
        JsonObject request =
                JsonObject.of("type", "io.parley.chat", "writers", JsonObject.of("group_ids", JsonArray.of(group)));
        return parley.api().post(token(OWNER), "/channels", request).map(ParleyApi::idIn);
    }

    private String token(int user) {
        return parley.tokens().get(user);
    }
}
