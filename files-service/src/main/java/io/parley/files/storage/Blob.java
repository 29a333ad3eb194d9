package io.parley.files.storage;

import io.parley.api.file.Rendition;

/** A rendition, and where its bytes are. */
public record Blob(String key, Rendition rendition) {}
