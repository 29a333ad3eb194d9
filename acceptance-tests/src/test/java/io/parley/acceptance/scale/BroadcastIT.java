package io.parley.acceptance.scale;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class BroadcastIT {
    private static final int READERS = 50_000;
    private static final int SENDS = 100;
    private static final String BROADCAST =
            "{'type': 'net.app.core.broadcast', 'auto_subscribe': true, 'readers': {'user_ids': ?}}";

    private final User owner = User.create();
    private final User reader = User.create();

    @Test
    void nobodyIsSubscribedExceptByChoiceAndOnlyEditorsPublish() {
        TestChannel channel = owner.openChannel(json(BROADCAST, List.of(reader.handle())));

        assertThat(owner.get(channel.path() + "/subscribers/ids").data()).isEmpty();
        owner.put(channel.path(), json("{'writers': {'user_ids': [?]}}", reader.handle()))
                .refused(400, "invalid-input", "writers");
        owner.put(channel.path(), json("{'editors': {'user_ids': [?]}}", reader.handle()))
                .expect(200);
        JsonNode bulletin = json(
                "{'text': 'a', 'annotations': [{'type': 'net.app.core.broadcast.message.metadata', 'value': {'subject': 'b'}}]}");
        reader.post(channel.messages(), bulletin).expect(200);
        reader.post(reader.openChannel().messages(), bulletin).refused(400, "invalid-input", "broadcast");
    }

    @Test
    void fiftyThousandReadersAddNothingToTheCostOfASend() {
        List<String> readers = new ArrayList<>(registerCrowd());
        readers.add(reader.id());
        TestChannel large = owner.openChannel(json(BROADCAST, readers));
        TestChannel small = owner.openChannel(json(BROADCAST, List.of(reader.id())));

        try (LiveStream stream = new LiveStream(reader)) {
            stream.subscribe(large);
            owner.say(large, "hear ye");
            assertThat(stream.nextText()).isEqualTo("hear ye");
        }
        User.create().get(large.messages()).refused(403, "forbidden");
        assertThat(Events.await("parley.channels", large.id(), 1).get(0).at("/data/channel/readers/user_ids"))
                .hasSize(READERS + 1);

        // The list of readers fills some twenty pages, which a send that read it would add.
        assertThat(pagesPerSend(large)).isLessThan(pagesPerSend(small) + 10);
    }

    @AfterEach
    void removeCrowd() {
        new Database("keycloak").execute("delete from user_entity where id like 'crowd-%'");
        new Database("auth").execute("delete from account where subject like 'crowd-%'");
    }

    private long pagesPerSend(TestChannel channel) {
        return Work.of("messages", () -> IntStream.range(0, SENDS).forEach(n -> owner.say(channel, "m")))
                        .pagesTouched()
                / SENDS;
    }

    /** Straight into the databases, because Keycloak's API would take many minutes over so many. */
    private List<String> registerCrowd() {
        new Database("keycloak").execute("""
                insert into user_entity (id, username, email_constraint, realm_id, enabled, created_timestamp)
                select 'crowd-' || n, 'zz_crowd_' || n, 'crowd-' || n, realm.id, true, 0
                from realm, generate_series(1, %d) n where realm.name = 'parley'""".formatted(READERS));
        return new Database("auth").column("""
                insert into account (subject, login, handle, standing, checked_at, name, description, locale, timezone,
                                     annotations, auto_subscribe, search_terms, created_at)
                select 'crowd-' || n, 'zz_crowd_' || n, 'zz_crowd_' || n, standing, checked_at, name, description, locale,
                       timezone, annotations, auto_subscribe, '', created_at
                from account, generate_series(1, ?) n where id = ? returning id""", READERS, Long.parseLong(reader.id()));
    }
}
