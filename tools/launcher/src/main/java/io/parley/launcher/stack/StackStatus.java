package io.parley.launcher.stack;

import org.jspecify.annotations.Nullable;

/**
 * One process, as {@code status --json} shows it.
 *
 * @param pid null unless it is running
 * @param port null before the first {@code up}
 * @param up whether it is running and has finished starting
 */
public record StackStatus(
        String name, @Nullable Long pid, @Nullable Integer port, boolean up) {}
