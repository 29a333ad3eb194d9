package io.parley.posts.timeline;

import static java.util.Objects.requireNonNull;

import io.parley.api.post.Timeline;
import io.parley.posts.post.PostRows;
import io.parley.views.paging.Window;
import java.util.Map;

/**
 * The statement for each timeline. They share their parameters: {@code $1} is the viewer, {@code $2} to {@code $4} the
 * window, {@code $5} to {@code $8} the {@link PostFilter}, and {@code $9} the subject, where there is one. A hashtag is
 * folded in {@code $9}, and as it was typed in {@code $10}, for posts that await reindexing.
 */
final class TimelineSql {
    private static final String SHOWN = """
            ($6 or not p.is_deleted) and ($7 or not p.machine_only) and p.user_id <> all($5) and %s
            and (p.repost_of is null
                 or (select not o.is_deleted and o.user_id <> all($5) from post o where o.id = p.repost_of))
            """.formatted(meantForViewer("p"));

    /**
     * Equality with an array keeps the column in the order, and so binds the query to the index on it. Otherwise
     * PostgreSQL may walk back through all posts, in the hope of meeting enough of these.
     */
    private static final String BY_COLUMN = """
            select p.id, p.id as position from post p
            where p.%1$s = any(array[%2$s]) and p.id > $2 and p.id < $3 and %3$s
            order by p.%1$s DIRECTION, p.id DIRECTION
            """;

    private static final String GLOBAL = """
            select p.id, p.id as position from post p
            where %s and p.id > $2 and p.id < $3 and %s
            order by p.id DIRECTION limit $4""";

    private static final Statement WITH_REPOSTS = Statement.of(GLOBAL.formatted("true", SHOWN));

    private static final String EITHER = "(%s) union (%s) order by id DIRECTION limit $4";

    /** From a table that points at posts. */
    private static final String LISTED = """
            select p.id, l.%2$s as position from %1$s l join post p on p.id = l.post_id
            where %3$s and l.%2$s > $2 and l.%2$s < $3 and %4$s
            order by l.%2$s DIRECTION limit $4""";

    /**
     * Nothing is written for a follower. For one who follows many, the window's first few hundred posts often fill the
     * page. Otherwise this looks at each author's first post in the window. Only the authors of the first few of those
     * can be on the page, and none of their posts that lies past the last.
     */
    private static final String HOME = """
            with nearby as (
                select p.id, p.id as position
                from (select * from post where id > $2 and id < $3 order by id DIRECTION limit 400) p
                where %3$s order by p.id DIRECTION limit $4),
            leader as (
                select author.id, first.id as post_id
                from (select target_id as id from follow where user_id = $1 union all select $1) author
                cross join lateral (%1$s limit 1) first
                where (select count(*) from nearby) < $4
                order by first.id DIRECTION limit $4)
            select * from nearby where (select count(*) from nearby) = $4
            union all
            (select p.* from leader author cross join lateral (%2$s limit $4) p order by p.id DIRECTION limit $4)""";

    /**
     * Whether a repost is shown. It walks from one showing of the original to the next, each a week or more after the
     * one before. The first is the original itself, if that is in the timeline.
     */
    private static final String NOT_SEEN_LATELY = """
            (p.repost_of is null or p.user_id = $1 or exists (
                with recursive showing (id, at) as (
                    select o.id, case when %s then o.created_at else '-infinity' end from post o where o.id = p.repost_of
                    union all
                    select later.* from showing cross join lateral (
                        select r.id, r.created_at from post r
                        where r.repost_of = p.repost_of and r.id > showing.id and r.id <= p.id
                          and r.created_at >= showing.at + interval '7 days' and r.user_id <> all($5) and %s
                        order by r.id limit 1) later)
                select from showing where id = p.id))""";

    private static final Map<Timeline.Kind, Statement> BY_KIND = Map.of(
            Timeline.Kind.GLOBAL, Statement.of(GLOBAL.formatted("p.repost_of is null", SHOWN)),
            Timeline.Kind.PERSONAL, Statement.of(home("false")),
            Timeline.Kind.UNIFIED, Statement.of(EITHER.formatted(home(mentionsViewer("o")), mentionsOf("$1"))),
            Timeline.Kind.POSTS, Statement.of(BY_COLUMN.formatted("user_id", "$9::bigint", SHOWN) + "limit $4"),
            Timeline.Kind.THREAD, Statement.of(BY_COLUMN.formatted("thread_id", "$9::bigint", SHOWN) + "limit $4"),
            Timeline.Kind.MENTIONS, Statement.of(mentionsOf("$9")),
            Timeline.Kind.TAG, Statement.of(EITHER.formatted(tagged("$9"), tagged("$10"))),
            Timeline.Kind.STARS,
                    Statement.of(LISTED.formatted("star", "position", "l.user_id = $9 and not p.is_deleted", SHOWN)));

    private record Statement(String newestFirst, String oldestFirst) {
        static Statement of(String page) {
            String whole = PostRows.of(page) + " order by page.position DIRECTION";
            return new Statement(
                    whole.replace("DIRECTION", "desc")
                            .replace("NOT_PAST", ">= coalesce(EDGE, $2)")
                            .replace("EDGE", edge("desc")),
                    whole.replace("DIRECTION", "asc")
                            .replace("NOT_PAST", "<= coalesce(EDGE, $3)")
                            .replace("EDGE", edge("asc")));
        }

        String in(Window window) {
            return window.oldestFirst() ? oldestFirst : newestFirst;
        }

        private static String edge(String direction) {
            return "(select post_id from leader order by post_id " + direction + " offset $4 - 1 limit 1)";
        }
    }

    private TimelineSql() {}

    static String of(Timeline.Kind kind, Window window) {
        return requireNonNull(BY_KIND.get(kind)).in(window);
    }

    static String ofAll(Window window) {
        return WITH_REPOSTS.in(window);
    }

    /** The condition says which other originals, called {@code o}, the timeline holds. */
    private static String home(String alsoHeld) {
        String originalIsHeld = "(%s and %s or %s)".formatted(byViewerOrFollowed("o"), meantForViewer("o"), alsoHeld);
        String shown = SHOWN + "and " + NOT_SEEN_LATELY.formatted(originalIsHeld, byViewerOrFollowed("r"));
        return HOME.formatted(
                BY_COLUMN.formatted("user_id", "author.id", shown),
                BY_COLUMN.formatted("user_id", "author.id", "p.id NOT_PAST and " + shown),
                "case when %s then %s else false end".formatted(byViewerOrFollowed("p"), shown));
    }

    private static String tagged(String name) {
        return LISTED.formatted("hashtag", "post_id", "l.name = " + name, SHOWN);
    }

    private static String mentionsOf(String user) {
        return LISTED.formatted("mention", "post_id", "l.user_id = " + user, SHOWN);
    }

    private static String byViewerOrFollowed(String post) {
        return "(%1$s.user_id = $1 or exists (select from follow where user_id = $1 and target_id = %1$s.user_id))"
                .formatted(post);
    }

    private static String mentionsViewer(String post) {
        return "exists (select from mention where user_id = $1 and post_id = %s.id)".formatted(post);
    }

    private static String meantForViewer(String post) {
        return """
                ($8 or %1$s.directed_to is null or %1$s.user_id = $1 or %2$s
                 or exists (select from follow where user_id = $1 and target_id = any(%1$s.directed_to)))""".formatted(post, mentionsViewer(post));
    }
}
