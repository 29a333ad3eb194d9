package io.parley.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Files on their way into a message. */
class UploadsIT extends BrowserTest {
    private static final String UPLOAD = "POST /files";

    @TempDir
    Path folder;

    @Test
    void aMessageWaitsForAllItsFilesAndHoldsUpNoOther() throws IOException {
        TestChannel channel = room("Slides");
        first.open(channel);
        Network.Fault slow = first.network.delay(UPLOAD);
        first.attach(file("slides.pdf", 12_000_000));
        first.open(room("Elsewhere"));
        first.open(channel);
        first.attach(file("notes.txt", 10));
        first.type("Message", "Here they are");
        first.seesExactly(".composer .chip:has(progress)", "slides.pdf", "notes.txt");
        Eventually.holds(() -> assertThat(Double.valueOf(first.find("progress").getDomProperty("value")))
                .isStrictlyBetween(0.0, 1.0));
        first.screenshots("uploading");

        first.type("Message", Keys.ENTER);
        first.seesExactly(".pending .chip:has(progress)", "slides.pdf", "notes.txt");
        first.say("Meanwhile");
        first.seesMessages("Meanwhile");
        first.screenshots("waiting-for-files");
        slow.end();

        first.seesMessages("Meanwhile", "Here they are");
        assertThat(filesOfNewestIn(channel)).containsExactly("slides.pdf", "notes.txt");
    }

    @Test
    void cancellingAnUploadGivesTheMessageBack() throws IOException {
        TestChannel channel = room("Cancel");
        first.open(channel);
        first.attach(file("kept.txt", 10));
        first.seesExactly(".chip:not(:has(progress))", "kept.txt");
        first.network.delay(UPLOAD);
        first.attach(file("early.txt", 10), file("late.txt", 10));
        first.press("Cancel the upload of early.txt");
        first.say("Never mind");
        first.sees(".pending", "Waiting for its files");

        first.press("Cancel the upload of late.txt");

        first.seesExactly(".composer .chip", "kept.txt");
        assertThat(first.draft()).isEqualTo("Never mind");
        first.press("Send");
        first.seesMessages("Never mind");
        assertThat(filesOfNewestIn(channel)).containsExactly("kept.txt");
    }

    @Test
    void aStalledUploadIsShownAndTriedAgain() throws IOException {
        TestChannel channel = room("Stalled");
        first.open(channel);
        first.network.refuse(STREAM); // A new connection would try again by itself.
        Network.Fault stalled = first.network.delayReplies(UPLOAD);
        first.attach(file("report.txt", 10));
        first.say("The report");
        awaitHit(stalled);

        Eventually.holds(() -> {
            first.advanceClock(Duration.ofMinutes(1));
            assertThat(first.texts(".pending [role=alert]"))
                    .containsExactly("report.txt is not uploaded yet. Parley cannot be reached.");
        });
        first.sees("nav .badge", "Not sent");
        first.screenshots("upload-failed");
        assertThat(storedIn(channel)).isEmpty();
        stalled.end();
        first.press("Try again");

        first.sees(".file", "report.txt");
        assertThat(alice.get("/users/me/files").data().findValuesAsText("name")).containsOnlyOnce("report.txt");
    }

    @Test
    void aFileThatIsSentOfflineGoesWhenTheConnectionIsBack() throws IOException {
        first.open(room("Tunnel"));
        Network.Fault offline = first.network.goOffline();
        first.attach(file("map.txt", 10));
        first.say("From the train");
        first.sees(".pending [role=alert]", "map.txt is not uploaded yet");

        offline.end();

        first.withoutPauses(() ->
                assertThat(first.texts(".file")).singleElement().asString().contains("map.txt"));
        first.seesMessages("From the train");
    }

    @Test
    void aFileThatIsTooLargeIsNamedAndTheOtherAttached() throws IOException {
        TestChannel channel = room("Too large");
        first.open(channel);
        long limit =
                alice.get("/users/me/files/storage").data().get("max_file_size").asLong();

        first.attach(file("film.mov", limit + 1), file("good.txt", 10));

        first.sees(".composer [role=alert]", "film.mov was not attached. It is larger than");
        first.seesExactly(".chip:not(:has(progress))", "good.txt");
        first.screenshots("too-large");
        first.say("One of two");
        first.seesMessages("One of two");
        assertThat(filesOfNewestIn(channel)).containsExactly("good.txt");
    }

    @Test
    void aReloadDuringAnUploadKeepsTheTextAndNamesTheFile() throws IOException {
        TestChannel channel = room("Reload");
        first.open(channel);
        first.network.delay(UPLOAD);
        first.attach(file("sent.txt", 10));
        first.say("With a file");
        first.attach(file("drafted.txt", 10));
        first.sees(".composer .chip", "drafted.txt");

        first.browser.navigate().refresh();

        first.sees(".pending [role=alert]", "sent.txt was not attached. The upload was interrupted.");
        first.sees(".composer [role=alert]", "drafted.txt was not attached. The upload was interrupted.");
        first.sees("nav .badge", "Not sent");
        assertThat(storedIn(channel)).isEmpty();
        first.press("Edit");
        Eventually.holds(() -> assertThat(first.draft()).isEqualTo("With a file"));
    }

    @Test
    void filesWithoutACaptionShowNoTextAndLinkNothing() throws IOException {
        TestChannel channel = room("No caption");
        first.open(channel);

        first.attach(file("photos.zip", 10), file("www.example.com", 10), file(bob.handle() + " #final.txt", 10));
        first.press("Send");

        first.sees(".file", "photos.zip");
        assertThat(first.texts(".text")).isEmpty();
        JsonNode message = alice.get(channel.messages()).data().get(0);
        assertThat(message.get("text").textValue()).startsWith("photos.zip");
        assertThat(message.get("entities")).isNotEmpty().allMatch(JsonNode::isEmpty);
    }

    private Path file(String name, long size) throws IOException {
        Path path = folder.resolve(name);
        try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.setLength(size);
        }
        return path;
    }

    private static List<String> filesOfNewestIn(TestChannel channel) {
        return alice.get(channel.messages() + "?include_annotations=1")
                .data()
                .get(0)
                .findValue("net.app.core.file_list")
                .findValuesAsText("name");
    }
}
