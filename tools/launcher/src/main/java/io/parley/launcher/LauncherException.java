package io.parley.launcher;

/** A failure that the person at the terminal can act on. It is shown as its message, with no stack trace. */
public final class LauncherException extends RuntimeException {
    public LauncherException(String message) {
        super(message);
    }

    public LauncherException(String message, Throwable cause) {
        super(message, cause);
    }
}
