package io.parley.gateway.reply;

import io.parley.errors.ApiException;
import io.vertx.core.buffer.Buffer;
import java.util.regex.Pattern;

/** Wraps JSON in a call of the function that the client named. */
public final class Jsonp {
    static final String CONTENT_TYPE = "application/javascript; charset=utf-8";

    private static final int MAX_NAME_LENGTH = 128;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_$][\\w$]*(?:\\.[A-Za-z_$][\\w$]*|\\[[0-9]+])*");

    private final String function;

    private Jsonp(String function) {
        this.function = function;
    }

    /** Any page can run a script from any address, so nothing that took a token to get is ever sent as one. */
    public static Jsonp of(String function, boolean hasToken) {
        if (hasToken) {
            throw ApiException.invalid("callback", "works only without an access token; use CORS instead");
        }
        if (function.length() > MAX_NAME_LENGTH) {
            throw ApiException.overLimit("callback", MAX_NAME_LENGTH, "characters");
        }
        if (!NAME.matcher(function).matches()) {
            throw ApiException.invalid("callback", "must be the name of a JavaScript function");
        }
        return new Jsonp(function);
    }

    Buffer wrap(Buffer json) {
        return Buffer.buffer(function + "(").appendBuffer(json).appendString(")");
    }
}
