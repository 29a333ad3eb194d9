package io.parley.markers.marker;

enum MoveMode {
    /** The position goes anywhere, and {@code last_read_id} only rises. */
    NORMAL,

    /** Both go where they are told. */
    RESET,

    /** For a move that arrives late, or twice: it is dropped if the user has read that far already. */
    LATE
}
