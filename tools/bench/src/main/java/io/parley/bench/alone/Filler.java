package io.parley.bench.alone;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fills the database of {@code messages-service} with copies of messages that were sent, far faster than sending could. */
record Filler(Connection database, List<String> channels, List<String> smallChannels) {
    static final int SAMPLE = 1_000;

    /** Every copy has one of these words, and a tenth of them the word {@code often}. */
    static final int UNCOMMON_WORDS = 10_000;

    /** Each of the first 100,000 copies has one of these too. */
    static final int OLD_WORDS = 1_000;

    private static final int OLD_IDS = 200_000;

    private static final String INDEXES = """
            select indexname, indexdef from pg_indexes where tablename = 'message' and indexname <> 'message_pkey'""";

    /**
     * The channels take turns, so that each one's rows lie scattered, as they would. Each copy gets words to search for, and
     * its document names its own channel and blocks of ids, as {@code SearchDocument} spells them.
     */
    private static final String COPY = """
            with sample as materialized (
                select m.*, ts_delete(search, array(
                    select lexeme from unnest(search) where lexeme like '@%%' or lexeme like '=channel:%%')) as terms
                from message m where channel_id = any(?::bigint[]) order by id limit 1000),
            small as materialized (select ?::bigint[] as ids)
            insert into message (id, thread_id, channel_id, user_id, created_at, client_id, client_name, client_link,
                                 text, html, machine_only, search)
            select new_id, new_id, channel, user_id, created_at, client_id, client_name, client_link,
                   text || ' ' || words, html, false,
                   terms || concat(words, ' =channel\\:', channel, '@', new_id >> 22, ' @14\\:', new_id >> 14, ' @17\\:', new_id >> 17,
                                   ' @20\\:', new_id >> 20, ' @23\\:', new_id >> 23)::tsvector
            from (
                select *, case when dice %% 10 = 0 then (select ids[1 + dice / 10 %% cardinality(ids)] from small)
                               else channel_id end as channel,
                       concat('rare', (hashint8(-new_id - 7) & 2147483647) %% %d,
                              case when dice / 100000 %% 10 = 0 then ' often' end,
                              case when new_id < ? then ' old' || dice / 1000000 %% %d end) as words
                from (
                    select copies.*, nextval('message_id') as new_id, hashint8(currval('message_id')) & 2147483647 as dice
                    from generate_series(1, (? - (select count(*) from message)) / 1000) cross join lateral (
                        select * from sample where generate_series > 0) as copies) numbered
                offset 0) planted""".formatted(UNCOMMON_WORDS, OLD_WORDS);

    private static final String MOVE_HEADS = """
            update head set (position, recent_message_id, messages) =
                (select coalesce(max(id), head.position), max(id), count(*) from message where channel_id = head.channel_id)
            where channel_id = any(?::bigint[] || ?::bigint[])""";

    /** A tenth of the copies go to the small channels. Gives the newest message's id. */
    long fillTo(int messages, long firstId) throws SQLException {
        try (Statement sql = database.createStatement();
                PreparedStatement copy = database.prepareStatement(COPY);
                PreparedStatement moveHeads = database.prepareStatement(MOVE_HEADS)) {
            // One transaction, so that an interruption cannot leave the table without its indexes.
            database.setAutoCommit(false);
            sql.execute("set maintenance_work_mem = '1GB'");
            List<String> definitions = dropIndexes(sql);
            sql.execute("alter table message disable trigger user");
            copy.setString(1, arrayOf(channels));
            copy.setString(2, arrayOf(smallChannels));
            copy.setLong(3, firstId + OLD_IDS);
            copy.setInt(4, messages);
            copy.execute();
            sql.execute("alter table message enable trigger user");
            sql.execute(String.join(";", definitions));
            database.setAutoCommit(true);
            sql.execute("vacuum analyze message");
            moveHeads.setString(1, arrayOf(channels));
            moveHeads.setString(2, arrayOf(smallChannels));
            moveHeads.execute();
            sql.execute("checkpoint");
            try (ResultSet newest = sql.executeQuery("select max(id) from message")) {
                return newest.next() ? newest.getLong(1) : 0;
            }
        }
    }

    private static String arrayOf(List<String> ids) {
        return "{" + String.join(",", ids) + "}";
    }

    private static List<String> dropIndexes(Statement sql) throws SQLException {
        Map<String, String> definitions = new TreeMap<>();
        try (ResultSet indexes = sql.executeQuery(INDEXES)) {
            while (indexes.next()) {
                definitions.put(indexes.getString(1), indexes.getString(2));
            }
        }
        sql.execute("drop index " + String.join(",", definitions.keySet()));
        return List.copyOf(definitions.values());
    }
}
