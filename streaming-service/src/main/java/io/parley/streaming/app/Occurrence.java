package io.parley.streaming.app;

import io.parley.events.ChannelEvent;
import io.parley.events.Event;
import io.parley.events.FollowChanged;
import io.parley.events.MarkerEvent;
import io.parley.events.MessageEvent;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.events.TokenEvent;
import io.parley.events.UserEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.streaming.journal.Entry;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An activity, with its place and time. */
record Occurrence(Place place, Instant time, Activity activity) {
    /** The same ones, in the same order, on every replica. */
    static Stream<Occurrence> in(Entry entry) {
        List<? extends Activity> parts = activitiesIn(entry.event());
        return IntStream.range(0, parts.size())
                .mapToObj(part -> new Occurrence(new Place(entry.offset(), part), entry.time(), parts.get(part)));
    }

    ObjectType type() {
        return activity.type();
    }

    AppFrame toFrame(Scene scene) {
        Activity.Shown shown = activity.show(scene);
        AppFrame.Meta meta = new AppFrame.Meta(
                shown.id(),
                type(),
                BigInteger.valueOf(time.toEpochMilli()),
                place.cursor(),
                shown.deleted() ? true : null,
                shown.details());
        return new AppFrame(meta, shown.data());
    }

    private static List<? extends Activity> activitiesIn(Event event) {
        if (event instanceof MessageEvent written) {
            return List.of(new MessageActivity(written.message(), written.channelVersion()));
        }
        if (event instanceof ChannelEvent changed) {
            return List.of(new ChannelActivity(changed.channel()));
        }
        if (event instanceof SubscriptionEvent changed) {
            return SubscriptionActivity.in(changed);
        }
        if (event instanceof PostEvent written) {
            return List.of(new PublicActivity.OfPost(written));
        }
        if (event instanceof StarEvent starred) {
            return List.of(new PublicActivity.OfStar(starred));
        }
        if (event instanceof FollowChanged changed) {
            return List.of(new PublicActivity.OfFollow(changed.follow()));
        }
        if (event instanceof MarkerEvent.Moved moved) {
            return List.of(new MarkerActivity(moved.userId(), moved.marker()));
        }
        if (event instanceof UserEvent.RelationChanged changed) {
            return RelationActivity.in(changed);
        }
        if (event instanceof UserEvent.Updated updated) {
            return List.of(new ProfileActivity(updated.profile()));
        }
        return event instanceof TokenEvent.GrantChanged changed ? List.of(new GrantActivity(changed)) : List.of();
    }
}
