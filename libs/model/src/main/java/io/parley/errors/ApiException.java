package io.parley.errors;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rejection that the client is shown as it stands. It has no stack trace: it is an answer, not a fault. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final String explanation;

    ApiException(ErrorCode code, String explanation, @Nullable Throwable cause) {
        super(explanation, cause, false, false);
        this.code = code;
        this.explanation = explanation;
    }

    /** Reads as one sentence: {@code invalid("text", "must not be empty")}. */
    public static ApiException invalid(String field, String complaint) {
        return ErrorCode.INVALID_INPUT.exception("'" + field + "' " + complaint + ".");
    }

    /** Reads as one sentence: {@code overLimit("ids", 200, "ids")}. */
    public static ApiException overLimit(String field, long limit, String unit) {
        return ErrorCode.LIMIT_EXCEEDED.exception("'" + field + "' may hold at most " + limit + " " + unit + ".");
    }

    public static ApiException notFound(String thing) {
        return ErrorCode.NOT_FOUND.exception("There is no such " + thing + ".");
    }

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw invalid(field, "is required");
        }
        return value;
    }

    public static <T> T firstOrNotFound(String thing, List<T> found) {
        return found.stream().findFirst().orElseThrow(() -> notFound(thing));
    }

    /** Picks out the rejections that have one of these HTTP statuses. */
    public static Predicate<Throwable> withStatus(Integer... statuses) {
        Set<Integer> wanted = Set.of(statuses);
        return failure -> failure instanceof ApiException rejection && wanted.contains(rejection.code.status());
    }

    public ErrorCode code() {
        return code;
    }

    public String explanation() {
        return explanation;
    }
}
