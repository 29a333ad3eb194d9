package io.parley.bench.day;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;

/** Works out which messages and marker moves one user's unread count of one channel has come to reflect. */
final class Badge {
    /** Where the server stops counting. */
    private static final int MAX_COUNT = 1_000;

    private record Move(int number, long madeAt) {}

    private final List<Long> dueAt;
    private final LongConsumer onReflected;
    private final Deque<Move> moves = new ArrayDeque<>(1);
    private int shownLatest;
    private int shownRead;

    /**
     * @param dueAt when each message of the channel was due, which grows as they are sent
     * @param onReflected is told when a message was due, or a move made, once a count reflects it
     */
    Badge(List<Long> dueAt, LongConsumer onReflected) {
        this.dueAt = dueAt;
        this.onReflected = onReflected;
    }

    void onMove(int number, long madeAt) {
        moves.add(new Move(number, madeAt));
    }

    /** A count that fits no place where the marker has been since the last right one reflects nothing. */
    void onFrame(int latest, int unread) {
        if (unread < 0) {
            return;
        }
        boolean isRight = unread == count(latest, shownRead);
        for (Move move : moves) {
            if (unread == count(latest, move.number())) {
                shownRead = move.number();
                isRight = true;
            }
        }
        while (!moves.isEmpty() && moves.peek().number() <= shownRead) {
            onReflected.accept(moves.remove().madeAt());
        }
        while (isRight && shownLatest < latest) {
            onReflected.accept(dueAt.get(shownLatest++));
        }
    }

    boolean isUpToDate() {
        return moves.isEmpty() && shownLatest == dueAt.size();
    }

    private static int count(int latest, int read) {
        return Math.min(MAX_COUNT, latest - read);
    }
}
