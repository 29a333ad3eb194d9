package io.parley.acceptance.data;

import static java.util.stream.Collectors.joining;

import io.parley.testing.Database;
import java.util.List;
import java.util.stream.Stream;

/** Looks through every table of every database, so that one added later is looked through too. */
final class Traces {
    private static final List<String> SERVICES =
            List.of("auth", "channels", "messages", "markers", "streaming", "posts", "files");

    /** Keycloak's event logs keep a name for a day. */
    private static final String TABLES = """
            select table_name from information_schema.tables
            where table_schema = 'public' and table_name not in ('event_entity', 'admin_event_entity')""";

    private static final String USER_COLUMNS = """
            select format('select %L from %I where %s limit 1', table_name || '.' || column_name, table_name,
                format(case data_type when 'ARRAY' then '%2$s = any(%1$I)' else '%1$I = %2$s' end, column_name, cast(? as bigint)))
            from information_schema.columns
            where table_schema = 'public' and column_name ~ '(user|owner|creator|author|target|reader|writer|editor)_ids?$'""";

    private Traces() {}

    /** Such as {@code auth.account}, once for each row that holds the text. */
    static List<String> ofText(String text) {
        return Stream.concat(SERVICES.stream(), Stream.of("keycloak"))
                .flatMap(name -> union(
                        name,
                        new Database(name)
                                .column(TABLES).stream()
                                        .map(table ->
                                                "select '%1$s' from %1$s whole where strpos(cast(whole as text), '%2$s') > 0"
                                                        .formatted(table, text))
                                        .toList()))
                .toList();
    }

    /** Such as {@code markers.marker.user_id}. */
    static List<String> ofUserId(String id) {
        return SERVICES.stream()
                .flatMap(name -> union(name, new Database(name).column(USER_COLUMNS, id)))
                .toList();
    }

    private static Stream<String> union(String database, List<String> selects) {
        return new Database(database)
                .column(selects.stream().collect(joining(") union all (", "(", ")"))).stream()
                        .map(place -> database + "." + place);
    }
}
