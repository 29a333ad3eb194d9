package io.parley.markers.marker;

/** What a move does to {@code last_read_id}. */
enum LastRead {
    ONLY_RISES,
    RESET
}
