package io.parley.acceptance.faults.clients;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.faults.history.History;
import io.parley.acceptance.faults.history.InboxRow;
import io.parley.acceptance.faults.history.Item;
import io.parley.acceptance.faults.history.Op.Counted;
import io.parley.acceptance.faults.history.Op.Fetched;
import io.parley.acceptance.faults.history.Op.InboxFetched;
import io.parley.acceptance.faults.history.Recorder;
import io.parley.acceptance.support.AccessLoss;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** All the clients of a run. Their pauses leave two cores enough time to restart processes. */
public final class FaultWorkload implements AutoCloseable {
    private static final int CHANNELS = 3;

    private final Participants participants = Participants.create();
    private final Recorder history = new Recorder();
    private final KafkaObserver kafkaObserver = new KafkaObserver(participants, history);
    private final List<TestChannel> channels = new ArrayList<>();
    private final List<Streamer> streamers = new ArrayList<>();
    private final List<Poster> posters = new ArrayList<>();
    private final ClientThreads actors;
    private final ClientThreads observers = new ClientThreads(1);
    private final Random seeds;

    /**
     * @param slowdown the clients pause this many times as long, for a run in which many processes start at once
     * @param ways how guests lose their access
     */
    public FaultWorkload(long seed, int slowdown, List<AccessLoss> ways) {
        actors = new ClientThreads(slowdown);
        seeds = new Random(seed);
        Map<TestChannel, TestWorkspace> workspaces = new HashMap<>();
        if (ways.contains(AccessLoss.LEAVING_WORKSPACE)) {
            TestWorkspace workspace = participants.openWorkspace();
            channels.add(participants.openChannel(workspace));
            workspaces.put(channels.get(0), workspace);
        }
        Stream.generate(participants::openChannel)
                .limit(CHANNELS - channels.size())
                .forEach(channels::add);
        AclEditor aclEditor = new AclEditor(contextOf(participants.owner()), ways, workspaces);
        aclEditor.admitEveryone();
        participants.everyone().forEach(user -> channels.forEach(user::subscribe));
        participants.everyone().forEach(user -> streamers.add(new Streamer(contextOf(user))));
        streamers.forEach(streamer -> observers.add(streamer, Duration.ofMillis(100)));
        observers.add(kafkaObserver, Duration.ZERO);
        List<User> friends = participants.members().subList(0, 2);
        friends.forEach(
                user -> friends.stream().filter(other -> !other.equals(user)).forEach(user::follow));
        friends.forEach(user -> posters.add(new Poster(contextOf(user))));
        posters.forEach(poster -> actors.add(poster, Duration.ofMillis(500)));
        actors.add(aclEditor, Duration.ofMillis(700));
        participants.guests().stream()
                .map(this::contextOf)
                .forEach(guest -> actors.add(() -> subscribeAgain(guest), Duration.ofSeconds(1)));
        for (User user : participants.everyone()) {
            actors.add(new Writer(contextOf(user)), Duration.ofMillis(200));
            actors.add(new Reader(contextOf(user)), Duration.ofMillis(300));
        }
    }

    /** Adds a user of the routes that the first release served from {@code streaming}, natively and through a dialect. */
    public void addAutomationClient() {
        ClientContext context = contextOf(participants.owner());
        String track =
                context.user().post("/tracks", json("{'pattern': 'oolong'}")).id();
        actors.add(
                () -> {
                    List.of("/tracks/" + track, "/actions", "/users/me/mailbox", "/api2/user/tracks.json")
                            .forEach(context.client()::get);
                    context.client().insist("POST", "/queues/upgrade", json("{'timeout': 1}"), null);
                },
                Duration.ofMillis(300));
    }

    /** Ends the writing, and fetches what is there. Streams and Kafka may still be catching up. */
    public void finish() {
        actors.stop();
        posters.forEach(Poster::finish);
        for (TestChannel channel : channels) {
            fetchAll(channel);
            participants.members().forEach(member -> count(member, channel));
        }
        participants.everyone().forEach(this::fetchInbox);
    }

    public History history() {
        return history.soFar();
    }

    @Override
    public void close() {
        try {
            actors.stop();
        } finally {
            observers.stop();
            streamers.forEach(Streamer::close);
            kafkaObserver.close();
        }
    }

    /** A removal ends a guest's subscription, so channels keep leaving and entering their inbox. */
    private static void subscribeAgain(ClientContext guest) {
        guest.client().insist("POST", guest.anyChannel().path() + "/subscribe", null, null);
    }

    private void fetchInbox(User user) {
        RecordingClient.Answer inbox = new RecordingClient(user, history).insist("GET", Streamer.INBOX, null, null);
        history.add(new InboxFetched(user.handle(), InboxRow.in(inbox.data())));
    }

    private void fetchAll(TestChannel channel) {
        List<Item> items = new ArrayList<>();
        RecordingClient.Answer page;
        do {
            long newest = items.isEmpty() ? 0 : items.get(items.size() - 1).id();
            page = new RecordingClient(participants.owner(), history)
                    .insist("GET", Reader.pageAfter(channel, newest), null, null);
            items.addAll(Reader.oldestFirst(page));
        } while (page.body().at("/meta/more").asBoolean());
        history.add(new Fetched(channel.id(), items));
    }

    private void count(User member, TestChannel channel) {
        JsonNode view = new RecordingClient(member, history)
                .insist("GET", channel.path() + "?include_unread_count=1&include_marker=1", null, null)
                .data();
        history.add(new Counted(
                member.handle(),
                channel.id(),
                view.at("/marker/last_read_id").asLong(),
                view.get("unread_count").asInt(),
                view.get("mention_count").asInt()));
    }

    private ClientContext contextOf(User user) {
        return new ClientContext(
                participants, channels, new RecordingClient(user, history), new Random(seeds.nextLong()));
    }
}
