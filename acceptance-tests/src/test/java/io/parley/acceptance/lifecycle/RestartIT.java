package io.parley.acceptance.lifecycle;

import static io.parley.testing.JsonNodes.json;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** One backup, more writes, and then down, restore and up. That is slow, so it is done once for all the tests. The tests' own
 * stack comes back with workspaces on, which must leave all that it holds usable. */
@Isolated
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestartIT {
    /** Keeps the sender under the rate limit. */
    private static final Duration BETWEEN_SENDS = Duration.ofMillis(100);

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel remembered = alice.openChannel();
    private final TestChannel awaitingMarker = alice.openChannel();
    private final TestChannel busy = alice.openChannel();
    private final TestChannel reopened = alice.openChannel();

    private TestGroup group;
    private TestChannel ofGroup;
    private Path backup;
    private TestUpload keptFile;
    private String marked;
    private String toBeMarked;
    private final List<String> sentToBusy = new ArrayList<>();
    private String lostMessage;
    private long lostVersion;
    private User lostToken;
    private String userCursor;
    private AppFeed appFeed;
    private String appCursor;
    private Launcher.Result whileRunning;
    private Launcher.Result withoutForce;
    private Launcher.Result ofDamagedFile;
    private List<String> filesBeforeRejections;
    private List<String> filesAfterRejections;

    @BeforeAll
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void backUpWriteOnAndRestore(@TempDir Path folder) throws IOException {
        backup = folder.resolve("a stack.backup");
        marked = alice.say(remembered, "remember me");
        alice.mark(remembered, marked);
        TestStack.tokens("parley-cli", List.of("alice", "bob"));
        group = TestGroup.of(alice, bob);
        ofGroup = alice.openChannel(group.asWriters());
        keptFile = TestUpload.image(alice);
        appFeed = AppFeed.of(alice);
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(remembered);
            leaveAnEventUnconsumed();
            backUpWhileSending();
            writeWhatWillBeLost();
            assertThat(stream.nextText()).isEqualTo("too late");
            userCursor = stream.resumeOptions();
        }
        appCursor = appFeed.cursorOf("too late");
        whileRunning = TestStack.LAUNCHER.attempt("restore", backup.toString(), "--force");

        TestStack.LAUNCHER.run("down");
        restore();
        TestStack.upAgain(TestStack.isAttached() ? Map.of() : TestStack.WORKSPACES);
    }

    @Test
    void earlierMessagesMarkersAndTokensAreThereAndLaterOnesAreNot() {
        assertThat(alice.get(remembered.messages()).texts()).containsExactly("remember me");
        assertThat(alice.view(remembered).at("/marker/id").textValue()).isEqualTo(marked);
        lostToken.get("/users/me").expect(401);
        assertThat(TestUpload.fetch(alice, keptFile.path() + "/content")
                        .response()
                        .asByteArray())
                .isEqualTo(TestUpload.png(8, 6));
        assertThat(Events.await("parley.messages", remembered.id(), 1)).hasSize(1);
    }

    @Test
    void anEventThatWasWaitingInKafkaHasItsEffect() {
        Eventually.holds(() -> assertThat(
                        alice.view(awaitingMarker).at("/marker/last_read_id").textValue())
                .isEqualTo(toBeMarked));
    }

    @Test
    void theDatabaseAndKafkaAreCutAtTheSameMessage() {
        String last = alice.say(busy, "after the restore");
        List<String> stored = new Database("messages")
                .column("select id from message where channel_id = ? order by id", Long.parseLong(busy.id()));

        List<JsonNode> events = Events.awaitUntil(
                "parley.messages", busy.id(), seen -> messageIdsIn(seen).contains(last));

        assertThat(messageIdsIn(events)).isEqualTo(stored);
        List<String> restored = stored.subList(0, stored.size() - 1);
        assertThat(restored).isNotEmpty().isEqualTo(sentToBusy.subList(0, restored.size()));
    }

    @Test
    void accessThatWasGivenLaterDoesNotComeBackNorBlockANewChange() {
        bob.post(reopened.messages(), json("{'text': 'let me in'}")).expect(403);

        alice.put(reopened.path(), json("{'readers': {'user_ids': [?]}}", bob.handle()))
                .expect(200);

        bob.get(reopened.messages()).expect(200);
        bob.post(reopened.messages(), json("{'text': 'let me in'}")).expect(403);
    }

    @Test
    void aGroupIsAsItWasAndCanChangeAgain() {
        bob.say(ofGroup, "I am back");

        group.remove(bob);

        bob.get(ofGroup.messages()).expect(403);
    }

    @Test
    void noIdOrVersionIsGivenOutAgain() {
        TestChannel channel = alice.openChannel();
        long id = Long.parseLong(alice.say(channel, "new"));

        assertThat(id).isGreaterThan(Long.parseLong(lostMessage)).isOdd();
        assertThat(Events.await("parley.messages", channel.id(), 1)
                        .get(0)
                        .path("version")
                        .asLong())
                .isGreaterThan(lostVersion);
    }

    @Test
    void aUserStreamCannotBeResumedAndANewOneFlows() {
        try (LiveStream stream = new LiveStream(alice, userCursor)) {
            assertThat(stream.greeting().path("resumed").asBoolean()).isFalse();
            assertThat(stream.greeting().path("reason").textValue()).isEqualTo("cursor-not-kept");

            TestChannel channel = alice.openChannel();
            stream.subscribe(channel);
            alice.say(channel, "flowing");
            assertThat(stream.nextText()).isEqualTo("flowing");
        }
    }

    @Test
    void anAppStreamIsToldOfTheGap() {
        assertThat(appFeed.firstFrame("?cursor=" + appCursor).at("/meta/type").textValue())
                .isEqualTo("gap");
    }

    @Test
    void keycloakAndTheRestWorkOn() {
        assertThat(TestStack.LAUNCHER.run("demo")).contains("POST /channels", "/posts/marker");
    }

    @Test
    void onlyTheOwnerCanReadTheBackupOrTheSecrets() throws IOException {
        for (Path file : List.of(backup, TestStack.LAUNCHER.data().resolve("secrets.properties"))) {
            assertThat(Files.getPosixFilePermissions(file)).containsExactlyInAnyOrder(OWNER_READ, OWNER_WRITE);
        }
    }

    @Test
    void aRestoreThatIsRefusedSaysWhyAndTouchesNothing() {
        assertThat(List.of(whileRunning, withoutForce, ofDamagedFile)).allMatch(result -> result.exitCode() == 1);
        assertThat(whileRunning.err()).contains("is running", "parley down");
        assertThat(withoutForce.err()).contains("--force");
        assertThat(ofDamagedFile.err()).contains("damaged");
        assertThat(filesAfterRejections).isEqualTo(filesBeforeRejections);
    }

    /** The markers service stays down until everything starts again. */
    private void leaveAnEventUnconsumed() {
        TestStack.replicasOf("markers").forEach(TestStack::kill);
        toBeMarked = alice.post(awaitingMarker.messages() + "?update_marker=1", json("{'text': 'mine'}"))
                .expect(202)
                .json()
                .at("/data/id")
                .textValue();
        Events.await("parley.marker-requests", alice.id(), 1);
        Eventually.holds(() -> assertThat(new Database("messages").column("select id from outbox"))
                .isEmpty());
    }

    private void backUpWhileSending() {
        sentToBusy.add(alice.say(busy, "before"));
        var taken = CompletableFuture.supplyAsync(() -> TestStack.LAUNCHER.run("backup", backup.toString()));
        while (!taken.isDone()) {
            sentToBusy.add(alice.say(busy, "meanwhile"));
            Eventually.pause(BETWEEN_SENDS);
        }
        assertThat(taken.join().strip()).isEqualTo(backup.toString());
    }

    private void writeWhatWillBeLost() {
        alice.put(reopened.path(), json("{'writers': {'user_ids': [?]}}", bob.handle()))
                .expect(200);
        group.remove(bob);
        lostToken = alice.withScopes("basic");
        alice.delete(keptFile.path()).expect(200);
        lostMessage = alice.say(remembered, "too late");
        lostVersion = Events.await("parley.messages", remembered.id(), 2)
                .get(1)
                .path("version")
                .asLong();
    }

    private void restore() {
        filesBeforeRejections = dataFiles();
        withoutForce = TestStack.LAUNCHER.attempt("restore", backup.toString());
        ofDamagedFile = TestStack.LAUNCHER.attempt("restore", damagedCopy().toString(), "--force");
        filesAfterRejections = dataFiles();
        TestStack.LAUNCHER.run("restore", backup.toString(), "--force");
    }

    private Path damagedCopy() {
        try {
            byte[] bytes = Files.readAllBytes(backup);
            Arrays.fill(bytes, bytes.length / 8, bytes.length / 8 + 512, (byte) 1);
            return Files.write(backup.resolveSibling("damaged.backup"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> dataFiles() {
        try (Stream<Path> files = Files.walk(TestStack.LAUNCHER.data())) {
            return files.map(Path::toFile)
                    .filter(File::isFile)
                    .map(file -> file + " " + file.length() + " " + file.lastModified())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> messageIdsIn(List<JsonNode> events) {
        return events.stream()
                .map(event -> event.at("/data/message/id").textValue())
                .toList();
    }
}
