package io.parley.acceptance.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two consumers that come with Parley. */
@MostlyWaits
class ConsumersIT {
    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();

    @Test
    void eventsShowsWhatHappensNextAndCannotSteerTheTerminal() throws IOException, InterruptedException {
        String text =
                "世界 " + Character.toString(0x1b) + "[2J" + Character.toString(0x9b) + Character.toString(0x202e) + "!";
        alice.say(channel, "before");
        Events.await("parley.messages", channel.id(), 1);

        Process watch = TestStack.LAUNCHER
                .command("events", "messages", "--key", channel.id(), "--count", "1")
                .start();
        try {
            assertThat(watch.errorReader(UTF_8).readLine()).startsWith("Watching");
            alice.say(channel, text);

            assertThat(watch.waitFor(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(watch.exitValue()).isZero();
            String shown = new String(watch.getInputStream().readAllBytes(), UTF_8);
            assertThat(shown).matches("[ -~世界]+\n");
            assertThat(JsonNodes.parse(shown).at("/data/message/text").textValue())
                    .isEqualTo(text);
        } finally {
            watch.destroyForcibly();
        }
    }

    @Test
    void eventsShowsWhatIsKeptAndNamesTheTopics() {
        String id = alice.say(channel, "kept");

        String shown = TestStack.LAUNCHER.run(
                "events", "parley.messages", "--from-start", "--key", channel.id(), "--count", "1");
        Launcher.Result unknown = TestStack.LAUNCHER.attempt("events", "gossip");

        assertThat(JsonNodes.parse(shown).at("/data/message/id").textValue()).isEqualTo(id);
        assertThat(unknown.exitCode()).isNotZero();
        assertThat(unknown.err()).contains("gossip", "parley.channels");
    }

    @Test
    void theExampleKeepsATranscriptAndAppliesNoEventTwice(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path kept = folder.resolve(alice.say(channel, "kept") + ".txt");
        String regretted = alice.say(channel, "oops");
        alice.delete(channel.message(regretted)).expect(200);

        runExampleUntil(folder.resolve(alice.say(channel, "later") + ".txt"), folder);
        assertThat(kept).hasContent("kept");
        assertThat(folder.resolve(regretted + ".txt")).doesNotExist();

        Files.writeString(kept, "a repeat would overwrite this");
        runExampleUntil(folder.resolve(alice.say(channel, "last") + ".txt"), folder);
        assertThat(kept).hasContent("a repeat would overwrite this");
    }

    /** As the manual runs it. Its group is new each time, so it is given every event again. */
    private void runExampleUntil(Path written, Path folder) throws IOException, InterruptedException {
        Process example = new ProcessBuilder(
                        Launcher.JAVA.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        "tools/launcher/target/lib/*",
                        "examples/src/main/java/io/parley/examples/Transcript.java",
                        "127.0.0.1:" + TestStack.portOf("kafka"),
                        "transcript-" + UUID.randomUUID(),
                        channel.id(),
                        folder.toString())
                .directory(Launcher.ROOT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            Eventually.holds(() -> assertThat(written)
                    .as("%s", Files.readString(folder.resolve("log")))
                    .exists());
        } finally {
            example.destroyForcibly().waitFor();
        }
    }
}
