package io.parley.persistence.personal;

import io.vertx.mutiny.sqlclient.Row;
import java.util.function.Function;

/**
 * One list of a user's export.
 *
 * @param select gives all of the list for the user {@code $1}, each row with a {@code pagination_id} that never changes.
 *     It may read {@code $2}, the most rows that will be fetched.
 */
public record ExportPart<T>(String select, Function<Row, T> read) {
    /** The {@code pagination_id} of a row whose key is text: 53 bits of its hash. */
    public static String placeByHashOf(String column) {
        return "hashtextextended(" + column + ", 0) & 9007199254740991 as pagination_id";
    }
}
