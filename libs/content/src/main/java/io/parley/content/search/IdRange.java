package io.parley.content.search;

/** The ids strictly between two, and the direction in which they are read. */
record IdRange(long after, long before, boolean oldestFirst) {
    boolean isEmpty() {
        return after >= before || after == before - 1;
    }

    long first() {
        return oldestFirst ? after + 1 : before - 1;
    }

    IdRange above(long id) {
        return new IdRange(Math.max(after, id), before, oldestFirst);
    }

    IdRange below(long id) {
        return new IdRange(after, Math.min(before, id), oldestFirst);
    }

    /** What is read before this id. */
    IdRange until(long id) {
        return oldestFirst ? below(id) : above(id);
    }

    /** What lies in the first so many blocks of ids, counting the one in which it begins. */
    IdRange firstBlocks(int bits, long count) {
        long block = first() >> bits;
        return until(oldestFirst ? (block + count) << bits : ((block - count + 1) << bits) - 1);
    }

    /** This id, and what is read after it. */
    IdRange from(long id) {
        return oldestFirst ? above(id - 1) : below(id + 1);
    }

    /** What is left after a part at its beginning. */
    IdRange beyond(IdRange part) {
        return from(oldestFirst ? part.before : part.after);
    }

    String direction() {
        return oldestFirst ? "asc" : "desc";
    }
}
