package io.parley.streaming.journal;

import java.util.List;

/** A run of the journal, and the offset at which to read on. */
public record Slice(List<Entry> entries, long next) {}
