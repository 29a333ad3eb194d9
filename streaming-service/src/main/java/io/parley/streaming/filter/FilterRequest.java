package io.parley.streaming.filter;

import static io.parley.errors.ApiException.required;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A filter as a client sends it. */
public record FilterRequest(
        @Nullable String name,
        @Nullable MatchPolicy matchPolicy,
        @Nullable List<ClauseRequest> clauses) {
    static final int MAX_LIST_ITEMS = 200;
    static final int MAX_TEXT_LENGTH = 256;

    public record ClauseRequest(
            @Nullable ObjectType objectType,
            @Nullable String field,
            @Nullable Operator operator,
            @Nullable JsonNode value) {
        private Clause toClause(String path) {
            Clause clause = new Clause(
                    required(path + ".object_type", objectType),
                    required(path + ".field", field),
                    required(path + ".operator", operator),
                    required(path + ".value", value));
            checkField(path + ".field", clause.field());
            checkValue(path + ".value", clause);
            return clause;
        }
    }

    @Nullable
    String checkedName() {
        return name == null ? null : Unicode.requireAtMost("name", name, MAX_TEXT_LENGTH);
    }

    FilterRules toRules(int maxClauses) {
        List<ClauseRequest> asked = required("clauses", clauses);
        if (asked.isEmpty()) {
            throw ApiException.invalid("clauses", "must hold at least one clause");
        }
        if (asked.size() > maxClauses) {
            throw ApiException.overLimit("clauses", maxClauses, "clauses");
        }
        return new FilterRules(
                required("match_policy", matchPolicy),
                IntStream.range(0, asked.size())
                        .mapToObj(i -> asked.get(i).toClause("clauses[" + i + "]"))
                        .toList());
    }

    private static void checkField(String path, String pointer) {
        Unicode.requireAtMost(path, pointer, MAX_TEXT_LENGTH);
        if (!Pointer.isValid(pointer)) {
            throw ApiException.invalid(
                    path, "must be a JSON Pointer: it starts with /, and has ~ only in ~0, ~1 and ~2");
        }
    }

    private static void checkValue(String path, Clause clause) {
        JsonNode value = clause.value();
        if (clause.asksWhoAuthorized()) {
            if (clause.operator() != Operator.ONE_OF) {
                throw ApiException.invalid(
                        path, "may be " + Clause.AUTHORIZED_USER_IDS + " only with the operator one_of");
            }
            return;
        }
        if (!clause.operator().accepts(value)) {
            throw ApiException.invalid(path, "must be " + clause.operator().expectation());
        }
        if (value.size() > MAX_LIST_ITEMS) {
            throw ApiException.overLimit(path, MAX_LIST_ITEMS, "items");
        }
        Unicode.requireAtMost(path, value.asText(), MAX_TEXT_LENGTH);
        value.forEach(item -> Unicode.requireAtMost(path, item.asText(), MAX_TEXT_LENGTH));
    }
}
