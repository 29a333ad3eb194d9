package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ChannelsTest {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void youFollowsTheHierarchyAndOnlyEditorsCountSubscribers() {
        JsonNode seen = bob.view(alice.openChannel(bob));

        assertThat(Stream.of("readers", "writers", "editors")
                        .map(acl -> seen.get(acl).get("you").booleanValue()))
                .containsExactly(true, true, false);
        assertThat(seen.get("counts")).isEqualTo(json("{'messages': 0}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                                                   | type
            {'type': 7}                                                          | type
            {'type': 'a,b'}                                                      | type
            {'type': 'net.app.core.pm'}                                          | type
            {'type': 'NET.app.core.mine'}                                        | type
            {'type': 'a.b', 'readers': true}                                     | readers
            {'type': 'a.b', 'readers': {'public': true, 'any_user': true}}       | readers
            {'type': 'a.b', 'readers': {'public': true, 'user_ids': [1]}}        | readers
            {'type': 'a.b', 'writers': {'public': true}}                         | writers.public
            {'type': 'a.b', 'editors': {'any_user': true}}                       | editors.any_user
            {'type': 'a.b', 'writers': {'user_ids': ['@no_such_person']}}        | @no_such_person
            {'type': 'a.b', 'writers': {'user_ids': [999999999]}}                | 999999999
            {'type': 'a.b', 'writers': {'user_ids': [1.5]}}                      | writers.user_ids
            {'type': 'net.app.core.broadcast', 'writers': {'any_user': true}}    | writers
            {'type': 'net.app.core.broadcast', 'editors': {'immutable': true}}   | editors
            """)
    void aBadChannelIsRefusedByFieldAndNotStored(String body, String named) {
        alice.post("/channels", json(body)).refused(400, "invalid-input", named);

        assertThat(alice.get("/users/me/channels").ids()).isEmpty();
    }

    @Test
    void anAclNamesTwoHundredUsersAtMost() {
        List<Integer> ids = IntStream.rangeClosed(1, 201).boxed().toList();

        alice.post("/channels", json("{'type': 'a.b', 'readers': {'user_ids': ?}}", ids))
                .refused(400, "limit-exceeded", "readers", "200");
    }

    @Test
    void anUpdateChangesOnlyWhatItNames() {
        TestChannel channel = alice.openChannel(bob);

        JsonNode updated = alice.call(
                        "PATCH", channel.path(), json("{'id': 1, 'type': 'x.y', 'readers': {'any_user': 1}}"))
                .data();

        assertThat(updated.get("type").textValue()).isEqualTo("com.example.chat");
        assertThat(updated.at("/readers/any_user").booleanValue()).isTrue();
        assertThat(updated.at("/writers/user_ids")).isEqualTo(json("[?]", bob.id()));
    }

    @Test
    void anImmutableAclMayBeSentBackButNotChanged() {
        TestChannel channel = alice.openChannel(
                json("{'type': 'a.b', 'writers': {'immutable': true, 'user_ids': [?]}}", bob.handle()));
        JsonNode whole = alice.get(channel.path()).data();

        assertThat(alice.put(channel.path(), whole).data()).isEqualTo(whole);
        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).refused(403, "immutable-acl", "writers");
        alice.put(channel.path(), json("{'writers': {'immutable': false}}")).refused(403, "immutable-acl", "writers");
    }

    @Test
    void annotationsAreReplacedAndRemovedByType() {
        TestChannel channel = alice.openChannel(
                json(
                        "{'type': 'a.b', 'annotations': [{'type': 'a.one', 'value': {'n': 1}}, {'type': 'a.two', 'value': {}}]}"));

        alice.put(channel.path(), json("{'annotations': [{'type': 'a.one', 'value': {'n': 2}}, {'type': 'a.two'}]}"))
                .expect(200);

        assertThat(alice.get(channel.path()).data().has("annotations")).isFalse();
        assertThat(alice.get(channel.path() + "?include_channel_annotations=1")
                        .data()
                        .get("annotations"))
                .isEqualTo(json("[{'type': 'a.one', 'value': {'n': 2}}]"));
    }

    @Test
    void aPublicMessagesTokenCannotMakeAChannelPrivate() {
        User narrow = alice.withScopes("public_messages");
        TestChannel open = narrow.openChannel(json("{'type': 'a.b', 'readers': {'public': true}}"));

        narrow.post("/channels", json("{'type': 'a.b'}")).refused(403, "missing-scope", "messages");
        narrow.put(open.path(), json("{'readers': {'public': false}}")).refused(403, "missing-scope", "messages");
    }

    @Test
    void ownChannelsArePagedAndFiltered() {
        TestChannel first = alice.openChannel(json("{'type': 'a.first'}"));
        TestChannel second = alice.openChannel(bob);
        TestChannel third = alice.openChannel();
        bob.openChannel(alice);

        TestReply page = alice.get("/users/me/channels?count=2");

        assertThat(page.ids()).containsExactly(third.id(), second.id());
        assertThat(page.meta().get("more").booleanValue()).isTrue();
        assertThat(alice.get("/users/me/channels?before_id="
                                + page.meta().get("min_id").textValue())
                        .ids())
                .containsExactly(first.id());
        assertThat(alice.get("/users/me/channels?channel_types=a.first,a.other").ids())
                .containsExactly(first.id());
    }

    @Test
    void aLookUpLeavesOutWhatTheCallerMayNotRead() {
        TestChannel shared = alice.openChannel(bob);
        TestChannel hidden = alice.openChannel();

        assertThat(bob.get("/channels/?ids=" + shared.id() + "," + hidden.id() + ",999999999")
                        .ids())
                .containsExactly(shared.id());
        assertThat(bob.get("/channels?ids=").ids()).isEmpty();
        bob.get("/channels/999999999").refused(404, "not-found", "channel");
    }
}
