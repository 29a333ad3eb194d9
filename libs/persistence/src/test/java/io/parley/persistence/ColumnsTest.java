package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    record Note(long id, String text) {}

    private final Columns<Note> columns =
            new Columns<Note>().bigint("id", Note::id).text("text", Note::text);

    @Test
    void theStatementIsTheSameForAnyNumberOfItems() {
        assertThat(columns.insertInto("note"))
                .isEqualTo(
                        "insert into note (id, text) select * from unnest((select $1::bigint[]), (select $2::text[])) as given (id, text)");
    }

    @Test
    void eachColumnIsAnArrayInTheOrderOfTheItems() {
        assertThat(columns.parametersOf(List.of(new Note(2, "it's"), new Note(1, null))))
                .containsExactly(new Long[] {2L, 1L}, new String[] {"it's", null});
    }
}
