package io.parley.compat.gnusocial;

import io.parley.api.request.Ids;
import io.parley.compat.http.Input;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.Scan;
import io.parley.errors.ApiException;
import io.parley.views.PostView;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** {@code count}, {@code page}, {@code since_id}, and {@code max_id}, which is inclusive. What is no number is ignored. */
public record Paging(int count, int page, long sinceId, Optional<Long> maxId) {
    public static Paging of(Input input) {
        return of(input, "count", PageRequest.DEFAULT_COUNT, PageRequest.MAX_COUNT);
    }

    public static Paging of(Input input, String countName, int byDefault, int maxCount) {
        int count = (int) Math.min(positive(input, countName).orElse((long) byDefault), maxCount);
        long page = positive(input, "page").orElse(1L);
        if (page > Scan.MAX_ITEMS / count) {
            throw ApiException.invalid("page", "reaches only the newest " + Scan.MAX_ITEMS + " items; use 'max_id'");
        }
        return new Paging(count, (int) page, positive(input, "since_id").orElse(0L), positive(input, "max_id"));
    }

    /** A cursor is the place of the last item that the client has. */
    public static Paging byCursor(Input input, int byDefault) {
        Paging asked = of(input, "count", byDefault, PageRequest.MAX_COUNT);
        return new Paging(asked.count, asked.page, 0, positive(input, "cursor").map(cursor -> cursor - 1));
    }

    public <T> Uni<Page<T>> read(NativeCall list, Class<T> type, Predicate<T> wanted) {
        NativeCall bounded = list.with("since_id", sinceId)
                .with(
                        "before_id",
                        maxId.filter(id -> id < Long.MAX_VALUE)
                                .map(id -> Long.toString(id + 1))
                                .orElse(""));
        return new Scan<>(bounded, type, wanted, (page - 1) * count, count).run();
    }

    public Uni<Page<Notice>> posts(NativeCall list, Predicate<Notice> wanted) {
        return read(
                        list.livingWithAnnotations(),
                        PostView.class,
                        post -> Notice.of(post).filter(wanted).isPresent())
                .map(found -> found.mapPresent(Notice::of));
    }

    /** For a list that is at hand whole. */
    public Page<Notice> among(List<Notice> all) {
        List<Notice> rest = all.stream()
                .filter(notice -> notice.id() > sinceId && notice.id() <= maxId.orElse(Long.MAX_VALUE))
                .sorted(Comparator.comparingLong(Notice::id).reversed())
                .skip((page - 1L) * count)
                .toList();
        return new Window(0, Long.MAX_VALUE, count).page(rest, Notice::id);
    }

    public static Optional<Long> positive(Input input, String name) {
        return input.text(name).flatMap(Ids::parse).filter(number -> number > 0);
    }
}
