package io.parley.acceptance.promises;

import static io.parley.testing.JsonNodes.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.AccessLoss;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.AppStreamListener;
import io.parley.testing.Eventually;
import io.parley.testing.Receiver;
import io.parley.testing.TestAction;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.TestChannel;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Promise 5 for each way to lose access and each way to read. A message to another channel, sent after the secret and by the
 * same service, shows that the secret was withheld.
 */
@MostlyWaits
class EveryLossOfAccessIT {
    private static final TestApp APP = TestApp.create();

    private final User alice = User.create();
    private final User bob = User.create();
    private final String word = TestKeycloakAdmin.uniqueName("w");

    @ParameterizedTest
    @EnumSource
    void nothingLaterIsFetched(AccessLoss loss) {
        AccessLoss.Prepared prepared = loss.prepare(alice, bob);
        TestChannel channel = prepared.channel();
        TestUpload photo = TestUpload.image(alice);
        String id = alice.post(channel.messages(), photo.attachedTo(word)).id();
        String fileToken = bob.get(channel.message(id) + "?include_annotations=1")
                .data()
                .findValue("file_token_read")
                .textValue();
        List<String> routes = List.of(
                channel.path(),
                channel.messages(),
                channel.members(),
                photo.path() + "?file_token=" + fileToken,
                "/v1" + channel.messages(),
                "/api2/pools/" + channel.id() + "/messages?history=1",
                "/api2/messages/" + id);
        List<String> lists = List.of(
                "/channels?include_recent_message=1",
                "/channels/messages?ids=" + id,
                "/channels/messages/search?query=" + word + "&channel_ids=" + channel.id(),
                "/v1/users/me/channels/subscribed?include_recent_message=1");
        bob.subscribe(channel);
        routes.forEach(route -> bob.get(route).expect(200));
        lists.forEach(route -> assertThat(bob.get(route).text()).as(route).contains(word));

        prepared.lose().run();

        routes.forEach(route -> assertThat(bob.get(route).status()).as(route).isIn(403, 404));
        lists.forEach(route -> assertThat(bob.get(route).data()).as(route).isEmpty());
        bob.post(channel.messages(), json("{'text': 'still here'}")).expect(loss.status());
    }

    @ParameterizedTest
    @EnumSource
    void nothingLaterIsPushed(AccessLoss loss) {
        AccessLoss.Prepared prepared = loss.prepare(alice, bob);
        TestChannel channel = prepared.channel();
        TestChannel kept = alice.openChannel(bob);
        Stream.of(channel, kept).forEach(bob::subscribe);
        bob.grant(APP, "messages");
        String track =
                "/tracks/" + bob.post("/tracks", json("{'pattern': ?}", word)).id() + "/items";
        TestAppStream appStream = TestAppStream.create(APP, "message");
        try (Receiver receiver = new Receiver();
                AppStreamListener app = appStream.listen();
                LiveStream open = streamOf(channel);
                LiveStream away = streamOf(channel)) {
            TestAction webhook = TestAction.of(bob, "\"" + word + "\"", receiver.url() + "\n%s");
            alice.say(channel, "before " + word);
            assertThat(List.of(
                            open.nextText(),
                            away.nextText(),
                            app.nextTextIn(channel),
                            receiver.next().body()))
                    .containsOnly("before " + word);
            away.close();

            prepared.lose().run();
            alice.say(channel, "secret " + word);
            alice.say(kept, "after " + word);

            try (LiveStream resumed = new LiveStream(bob, away.resumeOptions())) {
                assertThat(List.of(framesUpToAfter(open), framesUpToAfter(resumed)))
                        .noneMatch(frames -> frames.contains("secret"));
            }
            assertThat(List.of(app.nextTextIn(channel, kept), receiver.next().body()))
                    .containsOnly("after " + word);
            Eventually.holds(() -> assertThat(bob.get(track).data().findValuesAsText("text"))
                    .filteredOn(text -> text.contains(word))
                    .containsExactly("after " + word));
            bob.delete(webhook.path());
        } finally {
            APP.delete(appStream.path());
        }
    }

    private LiveStream streamOf(TestChannel channel) {
        LiveStream stream = new LiveStream(bob);
        stream.subscribe("/channels", "&include_recent_message=1").expect(200);
        stream.subscribe(channel);
        return stream;
    }

    private String framesUpToAfter(LiveStream stream) {
        return Stream.generate(() -> stream.next().toString())
                .takeWhile(frame -> !frame.contains("after " + word))
                .collect(joining());
    }
}
