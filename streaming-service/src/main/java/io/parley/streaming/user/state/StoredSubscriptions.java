package io.parley.streaming.user.state;

import io.parley.api.stream.Subscription;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A stream's subscriptions, and those lately ended or replaced, since a client may resume from when they were in force.
 *
 * @param serial rises with each change
 * @param knownFrom the earliest serial whose subscriptions are all still known
 */
public record StoredSubscriptions(int serial, List<Subscription> current, List<Ended> ended, int knownFrom) {
    private static final int MAX_ENDED = 50;
    public static final StoredSubscriptions NONE = new StoredSubscriptions(0, List.of(), List.of(), 0);

    record Ended(Subscription subscription, int endedAt) {}

    public List<Subscription> inForceAt(int then) {
        return Stream.concat(
                        ended.stream().filter(old -> then < old.endedAt()).map(Ended::subscription), current.stream())
                .filter(subscription -> subscription.serial() <= then)
                .toList();
    }

    /** The new one takes the place of any other with its id, and has the result's serial. */
    StoredSubscriptions with(Subscription wanted, int max) {
        StoredSubscriptions rest = ending(wanted.id());
        if (rest.current.size() >= max) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A stream may have at most " + max + " subscriptions.");
        }
        List<Subscription> all = Stream.concat(rest.current.stream(), Stream.of(wanted.withSerial(rest.serial)))
                .toList();
        return new StoredSubscriptions(rest.serial, all, rest.ended, rest.knownFrom);
    }

    StoredSubscriptions without(String id) {
        StoredSubscriptions rest = ending(id);
        if (rest.current.size() == current.size()) {
            throw ApiException.notFound("subscription");
        }
        return rest;
    }

    private StoredSubscriptions ending(String id) {
        List<Ended> past = new ArrayList<>(ended);
        current.stream().filter(one -> one.id().equals(id)).forEach(one -> past.add(new Ended(one, serial + 1)));
        int known = past.size() > MAX_ENDED ? past.remove(0).endedAt() : knownFrom;
        return new StoredSubscriptions(
                serial + 1, current.stream().filter(one -> !one.id().equals(id)).toList(), past, known);
    }
}
