package io.parley.events;

import io.parley.api.file.FileFacts;

public sealed interface FileEvent extends Event {
    long userId();

    @Override
    default String key() {
        return Long.toString(userId());
    }

    record Created(long userId, FileFacts file, boolean isPublic) implements FileEvent {}

    /** Getting its content is an update too. */
    record Updated(long userId, FileFacts file, boolean isPublic) implements FileEvent {}

    record Deleted(long userId, long fileId) implements FileEvent {}
}
