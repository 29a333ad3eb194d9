package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a seeded run of everything that can happen, each client's first fetch plus its frames equals a fresh fetch. */
@MostlyWaits
class RandomRunIT {
    private static final int STEPS = 400;

    private record Sent(User author, TestChannel channel, String id) {}

    private final User owner = User.create();
    private final List<User> members = User.create(3);
    private final List<Sent> sent = new ArrayList<>();
    private final List<TestChannel> channels = new ArrayList<>();

    private TestGroup group;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void framesKeepEveryClientRight(long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 2; i++) {
            channels.add(owner.openChannel(json(
                    "{'type': 'a.b', 'auto_subscribe': true, 'writers': {'user_ids': ?}}",
                    members.stream().map(User::handle).toList())));
        }
        group = TestGroup.of(owner, members.get(0), members.get(1));
        channels.add(owner.openChannel(group.asWriters()));
        List<MirrorClient> clients = Stream.concat(Stream.of(owner), members.stream())
                .map(user -> new MirrorClient(user, channels))
                .toList();

        for (int step = 0; step < STEPS; step++) {
            act(random, pick(random, clients), pick(random, channels));
        }

        assertThat(sent).hasSizeGreaterThan(STEPS / 10);
        for (MirrorClient client : clients) {
            client.reconnect();
            Eventually.holds(client::assertEqualsAFreshFetch);
            client.close();
        }
    }

    private void act(Random random, MirrorClient client, TestChannel channel) {
        User user = client.user();
        switch (random.nextInt(21)) {
            case 0 -> client.disconnect();
            case 1, 2 -> client.reconnect();
            case 3, 4, 5 -> client.takeFrames();
            case 6 -> client.followWhatWasLost();
            case 7 ->
                owner.put(
                                channel.path(),
                                json(
                                        "{'auto_subscribe': true, 'writers': {'user_ids': ?}}",
                                        members.stream()
                                                .filter(any -> random.nextInt(4) > 0)
                                                .map(User::handle)
                                                .toList()))
                        .expect(200);
            case 8 ->
                anySent(random)
                        .ifPresent(message -> message.author()
                                .delete(message.channel().message(message.id()))
                                .expect(200));
            case 9, 10 -> anySent(random).ifPresent(message -> user.mark(message.channel(), message.id()));
            case 11 -> group.add(pick(random, members));
            case 12 -> group.remove(pick(random, members));
            case 13 ->
                owner.put(
                                channel.path(),
                                json(
                                        "{'writers': {'group_ids': ?}}",
                                        random.nextInt(3) > 0 ? List.of(group.id()) : List.of()))
                        .expect(200);
            case 14 -> owner.delete(channel.member(pick(random, members))).expect(200);
            case 15 -> user.call(random.nextBoolean() ? "POST" : "DELETE", channel.path() + "/subscribe", null);
            default -> send(user, channel);
        }
    }

    private void send(User user, TestChannel channel) {
        TestReply reply = user.post(channel.messages(), json("{'text': ?}", "m" + sent.size()));
        if (reply.status() != 403) {
            sent.add(new Sent(user, channel, reply.id()));
        }
    }

    private Optional<Sent> anySent(Random random) {
        return sent.isEmpty() ? Optional.empty() : Optional.of(pick(random, sent));
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
