package io.parley.bench.day;

import io.parley.bench.parley.ReceivedFrame;
import io.parley.bench.parley.WebClient;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A user of the working day, who streams the inbox and reads one conversation. For the driver's thread only. */
final class Member implements WebClient.Listener {
    private static final Duration BETWEEN_MARKERS = Duration.ofSeconds(1);

    private final class View {
        final Conversation conversation;
        final Badge badge;
        int received;
        String receivedId = "";

        View(Conversation conversation) {
            this.conversation = conversation;
            this.badge = new Badge(conversation.dueAt, since -> day.recordSince(day.badges, since));
        }
    }

    private final DayContext day;
    private final int user;
    private final boolean keepsFrames;
    private final Map<String, View> views = new HashMap<>();
    private final Map<String, ReceivedFrame> lastFrames = new HashMap<>();
    private final View open;
    private int marked;
    private boolean isMarking;

    Member(DayContext day, int user, List<Conversation> conversations, int openOne, boolean keepsFrames) {
        this.day = day;
        this.user = user;
        this.keepsFrames = keepsFrames;
        List<View> all = conversations.stream().map(View::new).toList();
        all.forEach(view -> views.put(view.conversation.id, view));
        this.open = all.get(openOne);
    }

    Future<Member> connect() {
        return WebClient.connect(day.parley.api(), token(), this)
                .compose(client -> client.followInbox(WebClient.INBOX_PAGE))
                .compose(client -> client.openConversation(open.conversation.id))
                .map(this);
    }

    @Override
    public void onFrame(ReceivedFrame frame) {
        switch (frame.type()) {
            case MESSAGE -> onMessage(frame);
            case CHANNEL -> onChannel(frame);
            case CONNECTION, OTHER -> {}
        }
    }

    @Override
    public void onLoss(String reason) {
        day.errors.add("lost sockets", reason);
    }

    long missingMessages() {
        return views.values().stream()
                .mapToLong(view -> view.conversation.dueAt.size() - view.received)
                .sum();
    }

    long staleBadges() {
        return views.values().stream().filter(view -> !view.badge.isUpToDate()).count();
    }

    boolean isSettled() {
        return !isMarking && missingMessages() == 0 && staleBadges() == 0;
    }

    /** Counts an error for each last {@code channel} frame that differs from a fresh fetch. Gives how many it compared. */
    Future<Integer> compareWithFetch() {
        if (lastFrames.isEmpty()) {
            return Future.succeededFuture(0);
        }
        String path = "/channels?ids=" + String.join(",", lastFrames.keySet()) + "&" + WebClient.WHOLE_CHANNEL;
        return day.parley.api().get(token(), path).map(reply -> {
            Map<String, JsonObject> fetched = channelsIn(reply.toJsonObject());
            lastFrames.forEach((id, frame) -> channelsIn(new JsonObject(frame.json()))
                    .values()
                    .forEach(shown -> compare(shown, fetched.getOrDefault(id, new JsonObject()))));
            return lastFrames.size();
        });
    }

    private void compare(JsonObject shown, JsonObject fetched) {
        List<String> differences = Stream.concat(shown.fieldNames().stream(), fetched.fieldNames().stream())
                .distinct()
                .filter(field -> !Objects.equals(shown.getValue(field), fetched.getValue(field)))
                .map(field -> "%s is %s, not %s".formatted(field, shown.getValue(field), fetched.getValue(field)))
                .toList();
        if (!differences.isEmpty()) {
            day.errors.add("last frames unlike a fetch", String.join("; ", differences));
        }
    }

    private static Map<String, JsonObject> channelsIn(JsonObject envelope) {
        Map<String, JsonObject> channels = new HashMap<>();
        envelope.getJsonArray("data").stream()
                .map(JsonObject.class::cast)
                .forEach(channel -> channels.put(channel.getString("id"), channel));
        return channels;
    }

    private void onMessage(ReceivedFrame frame) {
        View view = views.get(frame.channelId());
        int number = frame.number();
        if (view == null || number == 0) {
            return;
        }
        if (number != view.received + 1) {
            day.errors.add("messages out of order", number + " came after " + view.received);
        }
        if (number > view.received) {
            day.recordSince(day.receipts, view.conversation.dueAt.get(number - 1));
            view.received = number;
        }
        if (view.equals(open)) {
            open.receivedId = number == open.received ? frame.id() : open.receivedId;
            markRead();
        }
    }

    private void onChannel(ReceivedFrame frame) {
        View view = views.get(frame.id());
        if (view == null) {
            return;
        }
        day.channelFrames++;
        view.badge.onFrame(frame.number(), frame.unreadCount());
        if (keepsFrames) {
            lastFrames.put(view.conversation.id, frame);
        }
    }

    /** One move at a time and at most one a second, and then one more for whatever came meanwhile. */
    private void markRead() {
        if (isMarking || marked == open.received) {
            return;
        }
        isMarking = true;
        marked = open.received;
        String id = open.receivedId;
        open.badge.onMove(marked, System.nanoTime());
        day.markers++;
        Future<Void> saved =
                day.withRetries("failed markers", () -> day.parley.markRead(user, open.conversation.id, id, ""));
        Future.join(saved, day.driver.after(BETWEEN_MARKERS)).onComplete(ended -> {
            isMarking = false;
            markRead();
        });
    }

    private String token() {
        return day.parley.tokens().get(user);
    }
}
