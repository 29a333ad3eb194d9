package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Database;
import io.parley.testing.Rows;
import io.parley.testing.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** The limits that it takes many people to reach. Alone, because auth's sweep of Keycloak has to get through them. */
@Isolated
class CrowdLimitsIT {
    private static final int SIZE = 10_001;
    private static final Database AUTH = new Database("auth");
    private static final String MEMBERS = "select id from account where subject like 'throng-%' order by id";

    private static List<String> crowd;

    private final User alice = User.create();

    @BeforeAll
    static void gather() {
        User model = User.create();
        String name = "'zz_throng_' || n";
        String subject = "'throng-' || n";
        new Rows("keycloak", "user_entity")
                .copy(
                        "username = '" + model.name() + "'",
                        SIZE,
                        Map.of("id", subject, "username", name, "email", "null", "email_constraint", subject));
        new Rows(AUTH, "account")
                .copy(
                        "id = " + model.id(),
                        SIZE,
                        Map.of("subject", subject, "login", name, "handle", name, "search_terms", "''"));
        crowd = AUTH.column(MEMBERS);
    }

    @AfterAll
    static void disperse() {
        new Rows(AUTH, "relation").delete("user_id in (%s) or target_id in (%1$s)".formatted(MEMBERS));
        AUTH.execute("analyze relation");
        new Rows(AUTH, "account").delete("subject like 'throng-%'");
        new Rows("keycloak", "user_entity").delete("id like 'throng-%'");
    }

    @Test
    void destinations() {
        assertLimit(
                200,
                count -> alice.post(
                        "/channels/pm/messages", json("{'text': 'a', 'destinations': ?}", crowd.subList(0, count))));
    }

    @Test
    void relations() {
        AUTH.execute(
                "insert into relation (user_id, target_id, muted, blocked) select %s, id, true, true from (%s limit 1999) few"
                        .formatted(alice.id(), MEMBERS));

        for (String action : List.of("/mute", "/block")) {
            assertLimit(2_000, nth -> alice.post("/users/" + crowd.get(nth - 1) + action));
        }
    }

    @Test
    void anAuthorsSilencersHaveNoLimitAndComeInPages() {
        AUTH.execute(
                "insert into relation (user_id, target_id, muted, blocked) select id, %s, true, false from (%s) everyone"
                        .formatted(alice.id(), MEMBERS));
        JsonNode first = silencers(json("{'user_ids': [?]}", alice.id()));
        JsonNode second = silencers(json("{'user_ids': [?], 'after': ?}", alice.id(), first.get("last")));

        assertThat(first.at("/by_target/" + alice.id())).hasSize(SIZE - 1);
        assertThat(second).isEqualTo(json("{'by_target': {?: [?]}}", alice.id(), crowd.get(SIZE - 1)));
    }

    private static JsonNode silencers(JsonNode question) {
        return TestTokens.ask("auth", "/internal/silencers", question)
                .expect(200)
                .json();
    }
}
