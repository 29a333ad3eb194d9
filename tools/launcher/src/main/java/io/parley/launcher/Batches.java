package io.parley.launcher;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts a list into consecutive pieces of at most a given size. */
public final class Batches {
    private Batches() {}

    public static <T> List<List<T>> of(List<T> items, int size) {
        return IntStream.iterate(0, start -> start < items.size(), start -> start + size)
                .mapToObj(start -> items.subList(start, Math.min(start + size, items.size())))
                .toList();
    }
}
