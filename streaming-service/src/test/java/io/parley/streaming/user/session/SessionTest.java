package io.parley.streaming.user.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.events.UserEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SessionTest {

    private static final long ROOM = 1;
    private static final long OTHER = 2;

    private final TestReplica replica = new TestReplica();
    private final FakeServices services = replica.services;
    private int connections;

    @Test
    void aRoomsChannelFramesMergeAndComeFromOneCall() {
        List<Long> users = LongStream.rangeClosed(1, 200).boxed().toList();
        services.open(ROOM, users);
        List<TestClient> clients = users.stream().map(this::withInbox).toList();

        for (int n = 0; n < 100; n++) {
            services.send(ROOM);
            replica.run(10);
        }
        replica.run(1_000);

        assertThat(services.inboxQueries).hasSizeBetween(3, 4);
        assertThat(services.subscriberCalls).isOne();
        assertThat(clients).allSatisfy(client -> {
            assertThat(client.takeAll().messages).isEqualTo(services.messagesIn(ROOM));
            assertThat(client.channelFrames).isEqualTo(services.inboxQueries.size());
            assertThat(client.inbox).isEqualTo(Map.of(ROOM, 100));
        });
    }

    @ParameterizedTest
    @CsvSource({"10, 34, 41", "100, 18, 22"})
    void aLargeRoomThatKeepsChangingIsFetchedHalfAsOften(int members, int atLeast, int atMost) {
        List<Long> users = LongStream.rangeClosed(1, members).boxed().toList();
        services.open(ROOM, users);
        users.forEach(this::withInbox);

        for (int n = 0; n < 200; n++) {
            services.send(ROOM);
            replica.run(50);
        }

        assertThat(services.inboxQueries).hasSizeBetween(atLeast, atMost);
    }

    @Test
    void aBusyRoomsFramesShareWritesWhileAConversationGoesOutAtOnce() {
        List<Long> users = LongStream.rangeClosed(1, 200).boxed().toList();
        services.open(ROOM, users);
        services.open(OTHER, List.of(201L));
        TestClient inRoom = users.stream().map(this::withInbox).toList().get(0);
        TestClient alone = withInbox(201);
        services.send(ROOM);
        services.send(OTHER);
        replica.run(100);
        int writesBefore = inRoom.writes();

        for (int n = 0; n < 50; n++) {
            services.send(ROOM);
            long id = services.send(OTHER);
            replica.run(0);
            assertThat(alone.takeAll().messages).endsWith(id);
            replica.run(2);
        }
        replica.run(60);

        assertThat(inRoom.takeAll().messages).hasSize(51);
        assertThat(inRoom.writes() - writesBefore).isEqualTo(5);
    }

    @Test
    void aBusyRoomWaitsLongerOnlyWhileItHasFewFramesToWrite() {
        List<Long> users = LongStream.rangeClosed(1, 200).boxed().toList();
        services.open(ROOM, users);
        TestClient client = users.stream().map(this::withInbox).toList().get(0);
        services.send(ROOM);
        replica.run(1_000);
        client.takeAll();

        List<Integer> received = new ArrayList<>();
        for (int burst : List.of(2, 8, 2)) {
            IntStream.range(0, burst).forEach(n -> services.send(ROOM));
            replica.run(received.isEmpty() ? 0 : 30);
            received.add(client.takeAll().messages.size());
        }

        assertThat(received).containsExactly(3, 11, 11);
    }

    @Test
    void aMessageDoesNotWaitForChannelsWhoeverSubscribesMeanwhile() {
        services.open(ROOM, List.of(1L, 2L));
        TestClient client = withInbox(1);
        services.send(ROOM);
        replica.run(1_000);

        services.channelsIsDown = true;
        services.unsubscribe(ROOM, 2);
        services.send(ROOM);
        replica.run(0);
        assertThat(client.takeAll().messages).hasSize(2);

        replica.run(5_000);
        assertThat(client.takeAll().inbox).isEqualTo(Map.of(ROOM, 1));
        services.channelsIsDown = false;
        replica.run(1_000);
        assertThat(client.takeAll().inbox).isEqualTo(Map.of(ROOM, 2));
    }

    @Test
    void unknownSubscribersHoldUpOnlyTheChannelsReadersWhoThenMissNothing() {
        services.open(ROOM, List.of(1L, 2L));
        services.open(OTHER, List.of(1L));
        TestClient member = withInbox(1);
        TestClient stranger = withInbox(2);
        long first = services.send(ROOM);
        replica.run(1_000);

        services.channelsDelay = 3_000;
        long slow = services.send(OTHER);
        long quick = services.send(ROOM);
        replica.run(10);
        assertThat(stranger.takeAll().messages).containsExactly(first, quick);

        replica.run(3_000);
        assertThat(member.takeAll().messages).containsExactly(first, slow, quick);
    }

    @Test
    void aChannelFrameThatWasOwedAtTheCursorFollowsTheResume() {
        services.open(ROOM, List.of(1L));
        services.open(OTHER, List.of(1L));
        TestClient client = withInbox(1);
        services.send(ROOM);
        services.send(OTHER);
        replica.run(20);
        assertThat(client.takeAll().messages).hasSize(2);
        assertThat(client.channelFrames).isZero();

        client.disconnect(false);
        replica.restart();
        client.connect();
        replica.run(1_000);

        assertThat(client.takeAll().inbox).isEqualTo(Map.of(ROOM, 1, OTHER, 1));
        assertThat(client.messages).hasSize(2);
    }

    @Test
    void aReplayDoesNotWaitForOtherPeoplesChannelsOneByOne() {
        services.open(ROOM, List.of(1L));
        TestClient client = withInbox(1);
        client.disconnect(true);
        LongStream.range(10, 210).forEach(channel -> {
            services.open(channel, List.of(2L));
            services.send(channel);
        });
        long missed = services.send(ROOM);
        replica.run(0);

        client.connect();
        replica.run(20);

        assertThat(client.takeAll().messages).containsExactly(missed);
    }

    @Test
    void aChannelThatFillsEveryReplyStarvesNoOther() {
        services.open(ROOM, List.of(1L));
        services.open(OTHER, List.of(2L));
        withInbox(1);
        TestClient other = withInbox(2);
        services.groupsPerReply = 1;

        services.send(ROOM);
        services.send(OTHER);
        for (int n = 0; n < 1_000; n++) {
            services.send(ROOM);
            replica.run(1);
        }

        assertThat(other.takeAll().inbox).isEqualTo(Map.of(OTHER, 1));
    }

    /** Channel 3 is the oldest that is stale, is not due with the other two, and in the end gives no frame. */
    @Test
    void ofTwoFramesWithOneCursorTheSecondIsNotLostInAResume() {
        LongStream.rangeClosed(1, 3).forEach(channel -> services.open(channel, List.of(1L)));
        services.unsubscribe(3, 1);
        TestClient client = withInbox(1);
        services.markRead(3, 1);
        replica.run(100);
        services.markRead(3, 1);
        services.send(ROOM);
        services.send(OTHER);
        replica.run(20);
        client.takeAll();
        replica.run(1_000);
        services.outbox.add(new UserEvent.Deleted(99));
        replica.run(0);

        client.take(1);
        assertThat(client.inbox).isEqualTo(Map.of(ROOM, 1, OTHER, 0));
        client.disconnect(true);
        client.connect();
        replica.run(1_000);

        assertThat(client.takeAll().inbox).isEqualTo(Map.of(ROOM, 1, OTHER, 1));
    }

    @Test
    void oneUsersStreamsTakeOnlyTheirShareOfABatch() {
        List<Long> crowded = LongStream.range(10, 20).boxed().toList();
        crowded.forEach(channel -> services.open(channel, List.of(1L)));
        services.open(OTHER, List.of(2L));
        List<TestClient> many = Stream.generate(() -> withInbox(1)).limit(500).toList();
        TestClient single = withInbox(2);

        crowded.forEach(services::send);
        services.send(OTHER);
        replica.run(500);
        assertThat(single.takeAll().inbox).isEqualTo(Map.of(OTHER, 1));

        replica.run(60_000);
        assertThat(many).allSatisfy(client -> assertThat(client.takeAll().inbox).isEqualTo(services.inboxOf(1)));
    }

    static LongStream seeds() {
        return LongStream.range(0, 200);
    }

    /** Channel 0 keeps its subscribers, so all of its messages are due. In the others they come and go. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aFirstFetchPlusItsFramesEqualsAFreshFetch(long seed) {
        Random random = new Random(seed);
        List<Long> users = List.of(1L, 2L, 3L);
        LongStream.range(0, 4).forEach(channel -> services.open(channel, users));
        List<TestClient> clients = users.stream().map(this::connect).toList();
        List<Runnable> subscribing =
                clients.stream().map(TestClient::fetchInbox).toList();

        for (int step = 0; step < 200; step++) {
            if (step == 10) {
                subscribing.forEach(Runnable::run);
            }
            act(random, clients, clients.get(random.nextInt(clients.size())), random.nextInt(4));
        }
        services.channelsIsDown = false;
        clients.forEach(TestClient::connect);
        replica.run(10_000);

        for (TestClient client : clients) {
            assertThat(client.takeAll().inbox).isEqualTo(services.inboxOf(client.userId));
            assertThat(client.messages).isSorted().doesNotHaveDuplicates().containsAll(services.messagesIn(0));
        }
    }

    private void act(Random random, List<TestClient> clients, TestClient client, long channel) {
        switch (random.nextInt(20)) {
            case 0 -> client.disconnect(random.nextBoolean());
            case 1, 2, 3 -> client.connect();
            case 4, 5, 6 -> client.take(random.nextInt(12));
            case 7, 8 -> services.markRead(channel, client.userId);
            case 9 -> services.subscribe(channel, client.userId);
            case 10 -> services.unsubscribe(Math.max(1, channel), client.userId);
            case 11 -> {
                services.channelsIsDown = random.nextInt(4) == 0;
                services.channelsDelay = 1L + random.nextInt(100);
            }
            case 12 -> {
                if (random.nextInt(4) == 0) {
                    clients.forEach(one -> one.disconnect(random.nextBoolean()));
                    replica.restart();
                }
            }
            case 13, 14, 15, 16 -> replica.run(random.nextInt(120));
            default -> services.send(channel);
        }
    }

    private TestClient connect(long userId) {
        return new TestClient(replica, userId, "c" + connections++);
    }

    private TestClient withInbox(long userId) {
        TestClient client = connect(userId);
        client.fetchInbox().run();
        replica.run(0);
        return client;
    }
}
