package io.parley.bench.drive;

import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** What the workloads need of a server. Users are numbered from 0. */
public interface Chat {
    /** What each socket of a room follows. */
    enum Follows {
        ROOM,
        ROOM_AND_INBOX
    }

    /** Is told the number of each message that a socket receives, and why the socket closed if the server closed it. */
    record Listener(IntConsumer onMessage, Consumer<String> onLoss) {
        public static final Listener NONE = new Listener(number -> {}, reason -> {});
    }

    String name();

    /** The processes that serve it, by name. */
    Map<String, ProcessHandle> processes();

    /** A room for so many users, from this one on. */
    Future<Room> openRoom(int firstUser, int users, Follows follows);

    interface Room {
        /** Opens a socket for one of the room's seats, which are numbered from 0. */
        Future<Seat> join(int seat, Listener listener);
    }

    interface Seat {
        /** Ends when the server has acknowledged the message as stored. */
        Future<Void> send(String text);

        /** The numbers of the room's newest stored messages. */
        Future<List<Integer>> newest(int count);

        /** Ends when the inbox has this as the room's latest message, or at once if the socket follows no inbox. */
        default Future<Void> inboxShows(int number) {
            return Future.succeededFuture();
        }

        Future<Void> leave();
    }
}
