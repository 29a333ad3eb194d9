package io.parley.bench.workload;

import java.util.List;

/** Takes each result as soon as it is known, so that a later failure does not lose it. */
public interface Report {
    void add(Result result);

    void fail(String what, Throwable failure);

    default void addAll(List<Figure> figures) {
        figures.forEach(figure -> add(Result.of(figure)));
    }
}
