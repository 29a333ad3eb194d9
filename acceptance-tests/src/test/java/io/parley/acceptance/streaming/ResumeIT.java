package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.restassured.RestAssured;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Promise 6: a stream replays all that was missed, on any replica, or says that it cannot. */
@Isolated
class ResumeIT {
    private static final List<String> REPLICAS = TestStack.replicasOf("streaming");
    private static final String ONE = REPLICAS.get(0);
    private static final String OTHER = REPLICAS.get(REPLICAS.size() - 1);

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void aSubscriptionMadeThroughOneReplicaFeedsASocketOnTheOther() {
        try (LiveStream stream = LiveStream.on(ONE, bob, "")) {
            new TestReply(RestAssured.given()
                            .header("Authorization", "Bearer " + TestTokens.internalTokenOf(bob))
                            .get(TestStack.urlOf(OTHER) + channel.messages() + "?connection_id="
                                    + stream.connectionId()))
                    .expect(200);

            alice.say(channel, "across");

            assertThat(stream.nextText()).isEqualTo("across");
        }
    }

    @Test
    void theOtherReplicaReplaysInOrderWithDeletionsAndKeepsTheOptions() {
        LiveStream first = LiveStream.on(ONE, bob, "include_html=0");
        first.subscribe(channel);
        String seen = alice.say(channel, "seen");
        first.nextMessage();
        first.close();
        alice.say(channel, "missed");
        alice.delete(channel.message(seen)).expect(200);
        alice.say(channel, "missed too");

        try (LiveStream resumed = LiveStream.on(OTHER, bob, first.resumeOptions())) {
            alice.say(channel, "live");

            assertThat(resumed.connectionId()).isEqualTo(first.connectionId());
            assertThat(resumed.greeting().get("resumed").booleanValue()).isTrue();
            assertThat(resumed.nextMessage().has("html")).isFalse();
            assertThat(resumed.next().at("/meta/deleted_id").textValue()).isEqualTo(seen);
            assertThat(List.of(resumed.nextText(), resumed.nextText())).containsExactly("missed too", "live");
        }
    }

    @Test
    void withoutACursorWhatWasSentButNeverReadIsReplayed() {
        LiveStream first = new LiveStream(bob);
        first.subscribe(channel);
        first.stopReading();
        alice.say(channel, "the last that is read");
        first.nextMessage();
        alice.say(channel, "stuck on the way");
        first.close();
        alice.say(channel, "while away");

        try (LiveStream resumed = new LiveStream(bob, "&connection_id=" + first.connectionId())) {
            List<String> texts = Stream.generate(resumed::nextText)
                    .takeWhile(text -> !text.equals("while away"))
                    .toList();

            assertThat(texts).endsWith("stuck on the way").doesNotHaveDuplicates();
        }
    }

    @Test
    void killingAReplicaInMidConversationLosesAndDoublesNothing() {
        LiveStream first = LiveStream.on(ONE, bob, "");
        first.subscribe(channel);
        AtomicBoolean resumedYet = new AtomicBoolean();
        List<String> received = new ArrayList<>();
        AtomicReference<LiveStream> second = new AtomicReference<>();
        try {
            List<String> sent = Parallel.run(2, n -> {
                        if (n == 0) {
                            return IntStream.range(0, 500)
                                    .takeWhile(i -> !resumedYet.get())
                                    .mapToObj(i -> alice.say(channel, "m"))
                                    .toList();
                        }
                        IntStream.range(0, 10)
                                .forEach(i -> received.add(
                                        first.nextMessage().get("id").textValue()));
                        TestStack.kill(ONE);
                        second.set(new LiveStream(bob, first.resumeOptions()));
                        resumedYet.set(true);
                        return List.<String>of();
                    })
                    .get(0);

            while (received.size() < sent.size()) {
                received.add(second.get().nextMessage().get("id").textValue());
            }
            assertThat(received).isEqualTo(sent);
            second.get().close();
        } finally {
            TestStack.LAUNCHER.run("start", ONE);
        }
    }

    /** The restarted replica has nothing of the past in memory. */
    @Test
    void aShutdownAsksForAReconnectAndAFreshReplicaReplaysFromKafka() {
        LiveStream first = LiveStream.on(ONE, bob, "");
        first.subscribe(channel);

        TestStack.LAUNCHER.run("stop", ONE);
        List<String> missed =
                IntStream.range(0, 30).mapToObj(n -> alice.say(channel, "m")).toList();
        TestStack.LAUNCHER.run("start", ONE);

        assertThat(first.closeCode()).isEqualTo(4102);
        try (LiveStream resumed = LiveStream.on(ONE, bob, first.resumeOptions())) {
            assertThat(Stream.generate(resumed::nextMessage)
                            .limit(30)
                            .map(message -> message.get("id").textValue()))
                    .isEqualTo(missed);
        }
    }

    /** Bob's own channel gives each round an end: its message comes after the secret, in the one order of the journal. */
    @Test
    void aRemovedMemberGetsNothingLiveOrByResumeTwoHundredTimesOver() {
        Parallel.each(this::removeAHundredTimes, this::removeAHundredTimes);
    }

    private void removeAHundredTimes() {
        User member = User.create();
        User owner = User.create();
        TestChannel room = owner.openChannel(member);
        TestChannel own = member.openChannel();
        LiveStream stream = new LiveStream(member);
        stream.subscribe(room);
        stream.subscribe(own);
        for (int round = 0; round < 100; round++) {
            owner.put(room.path(), json("{'writers': {'user_ids': [?]}}", member.handle()))
                    .expect(200);
            owner.say(room, "welcome");
            assertThat(stream.nextText()).isEqualTo("welcome");
            String before = stream.resumeOptions();

            owner.put(room.path(), json("{'writers': {'user_ids': []}}")).expect(200);
            owner.say(room, "secret");
            member.say(own, "end of round");

            assertThat(stream.nextText()).isEqualTo("end of round");
            stream.close();
            stream = new LiveStream(member, before);
            assertThat(stream.nextText()).isEqualTo("end of round");
        }
        stream.close();
    }

    @Test
    void aReplayIsUnderTodaysAccessAndSaysWhatWasLost() {
        LiveStream first = new LiveStream(bob);
        first.subscribe(channel, "&subscription_id=chat").expect(200);
        first.close();
        alice.say(channel, "while he was still a member");
        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);

        try (LiveStream resumed = new LiveStream(bob, first.resumeOptions())) {
            JsonNode notice = resumed.next().get("meta");

            assertThat(notice.path("reason").asText()).isEqualTo("access-lost");
            assertThat(notice.get("deleted_id").textValue()).isEqualTo(channel.id());
            assertThat(notice.get("subscription_ids")).isEqualTo(json("['chat']"));
        }
    }

    @Test
    void aResumeClosesTheSocketThatHadTheStream() {
        try (LiveStream first = LiveStream.on(ONE, bob, "");
                LiveStream second = LiveStream.on(OTHER, bob, first.resumeOptions())) {
            assertThat(second.connectionId()).isEqualTo(first.connectionId());
            assertThat(first.closeCode()).isEqualTo(4409);
        }
    }

    @Test
    void whatCannotBeResumedGetsANewStreamAndAReason() {
        try (LiveStream bobs = new LiveStream(bob);
                LiveStream disposable = new LiveStream(bob, "&auto_delete=1")) {
            assertRefused(alice, bobs, "", "unknown-connection");
            assertRefused(bob, disposable, "", "unknown-connection");
            assertRefused(bob, bobs, "&cursor=yesterday", "invalid-cursor");
            assertRefused(
                    bob, bobs, "&cursor=" + disposable.greeting().get("cursor").textValue(), "invalid-cursor");
            assertRefused(
                    bob,
                    bobs,
                    "&cursor=99999999" + bobs.greeting().get("cursor").textValue(),
                    "cursor-not-kept");
        }
        LiveStream old = new LiveStream(alice);
        old.close();
        Eventually.holds(() -> assertThat(new Database("streaming")
                        .column(
                                "update user_stream set seen_at = now() - interval '12 minutes' where id = ? and not connected returning id",
                                old.connectionId()))
                .hasSize(1));
        assertRefused(alice, old, "", "expired");
    }

    @Test
    void aSlowReaderIsClosedDelaysNobodyAndCanResume() {
        JsonNode bulky = json(
                "{'text': ?, 'annotations': [{'type': 'a.b', 'value': {'filler': ?}}]}",
                "<".repeat(2048),
                "x".repeat(8000));
        List<User> senders = User.create(4);
        alice.put(channel.path(), json("{'writers': {'any_user': true}}")).expect(200);
        try (LiveStream slow = LiveStream.on(ONE, bob, "include_annotations=1");
                LiveStream quick = LiveStream.on(ONE, alice, "")) {
            slow.subscribe(channel);
            quick.subscribe(channel);
            slow.stopReading();

            Parallel.run(
                    4,
                    n -> IntStream.range(0, 250)
                            .mapToObj(i -> senders.get(n)
                                    .post(channel.messages(), bulky)
                                    .id())
                            .toList());
            List<JsonNode> all = Stream.generate(quick::nextMessage)
                    .limit(1000)
                    .map(message -> message.get("id"))
                    .toList();

            slow.readOn();
            assertThat(slow.closeCode()).isIn(4100, 4101);
            List<JsonNode> ids = new ArrayList<>(
                    slow.arrived().stream().map(frame -> frame.at("/data/0/id")).toList());
            try (LiveStream resumed = LiveStream.on(ONE, bob, slow.resumeOptions())) {
                Stream.generate(resumed::nextMessage)
                        .limit(1000L - ids.size())
                        .forEach(message -> ids.add(message.get("id")));
            }
            assertThat(ids).isEqualTo(all);
        }
    }

    @Test
    void subscribingAgainWhileAwayLosesNothingOfTheReplay() {
        LiveStream first = new LiveStream(bob);
        first.subscribe(channel);
        alice.say(channel, "seen");
        first.nextMessage();
        first.close();
        alice.say(channel, "older than the new page");
        alice.say(channel, "on the new page");
        first.subscribe(channel, "&count=1").expect(200);
        alice.say(channel, "after it");

        try (LiveStream resumed = new LiveStream(bob, first.resumeOptions())) {
            assertThat(Stream.generate(resumed::nextText).limit(3))
                    .containsExactly("older than the new page", "on the new page", "after it");
        }
    }

    @Test
    void aLongReplayOfSmallFramesIsWhole() {
        LiveStream first = new LiveStream(bob);
        first.subscribe(channel);
        first.close();
        List<String> sent =
                Parallel.run(
                                8,
                                n -> IntStream.range(0, 70)
                                        .mapToObj(i -> alice.say(channel, "m"))
                                        .toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList();

        try (LiveStream resumed = new LiveStream(bob, first.resumeOptions())) {
            assertThat(Stream.generate(resumed::nextMessage)
                            .limit(sent.size())
                            .map(message -> message.get("id").asLong()))
                    .isEqualTo(sent.stream().map(Long::valueOf).sorted().toList());
        }
    }

    private static void assertRefused(User user, LiveStream wanted, String options, String reason) {
        try (LiveStream fresh = new LiveStream(user, "&connection_id=" + wanted.connectionId() + options)) {
            assertThat(fresh.connectionId()).isNotEqualTo(wanted.connectionId());
            assertThat(fresh.greeting().get("resumed").booleanValue()).isFalse();
            assertThat(fresh.greeting().get("reason").textValue()).isEqualTo(reason);
        }
    }
}
