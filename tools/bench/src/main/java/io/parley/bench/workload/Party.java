package io.parley.bench.workload;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Receipts;
import io.parley.bench.drive.Texts;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A room in which everyone listens and the first user speaks. For the driver's thread only. */
final class Party {
    static final int PAGE = 20;

    private static final Texts TEXTS = new Texts();

    private final List<Chat.Seat> seats;
    private final Receipts receipts;
    private int sent;

    private Party(List<Chat.Seat> seats, Receipts receipts) {
        this.seats = seats;
        this.receipts = receipts;
    }

    /** Rooms of one user each. */
    static List<Party> ofOne(Driver driver, Chat chat, int firstUser, int parties) {
        return driver.each(parties, index -> {
            Receipts receipts = new Receipts(1);
            return chat.openRoom(firstUser + index, 1, Chat.Follows.ROOM)
                    .compose(room -> room.join(0, new Chat.Listener(receipts.newListener(), receipts::fail)))
                    .map(seat -> new Party(List.of(seat), receipts));
        });
    }

    static Party of(Driver driver, Chat.Room room, int sockets, IntConsumer onReceipt) {
        Receipts receipts = new Receipts(sockets);
        // The receipt is timed first, since the last one may end the round.
        IntFunction<Future<Chat.Seat>> join =
                seat -> room.join(seat, new Chat.Listener(onReceipt.andThen(receipts.newListener()), receipts::fail));
        // The first alone, as some rooms are made by being joined.
        List<Chat.Seat> seats = new ArrayList<>(driver.each(1, join));
        seats.addAll(driver.each(sockets - 1, index -> join.apply(index + 1)));
        return new Party(seats, receipts);
    }

    /** Ends with the acknowledgement. */
    Future<Void> send() {
        return seats.get(0).send(TEXTS.numbered(++sent));
    }

    /** Ends when everyone has all but so many of the messages. */
    Future<Void> caughtUpWithin(int messages) {
        return receipts.of(sent - messages);
    }

    /** Fails unless the page holds just the newest messages. */
    Future<Void> readNewest() {
        List<Integer> due = IntStream.rangeClosed(Math.max(1, sent - PAGE + 1), sent)
                .boxed()
                .toList();
        return seats.get(0)
                .newest(PAGE)
                .compose(page -> page.stream().sorted().toList().equals(due)
                        ? Future.succeededFuture()
                        : Future.failedFuture("A page holds " + page + " where " + due + " is due."));
    }

    long deliveries() {
        return receipts.deliveries();
    }

    /** Ends when everyone has every message, and every inbox names the last. */
    Future<Void> settled() {
        return caughtUpWithin(0).compose(delivered -> forEachSeat(seat -> seat.inboxShows(sent)));
    }

    /** Fails unless all that was sent was delivered, and the newest of it can be read back. */
    Future<Void> end() {
        return settled().compose(delivered -> readNewest()).compose(stored -> forEachSeat(Chat.Seat::leave));
    }

    private Future<Void> forEachSeat(Function<Chat.Seat, Future<Void>> step) {
        return Future.all(seats.stream().map(step).toList()).mapEmpty();
    }
}
