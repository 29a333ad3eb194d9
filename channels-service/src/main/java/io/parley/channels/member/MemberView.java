package io.parley.channels.member;

import io.parley.access.Role;
import io.parley.views.UserView;
import org.jspecify.annotations.Nullable;

/**
 * A user's role in a channel, whether by name, through a group, or because the channel is open.
 *
 * @param user left out of a write's reply if it cannot be had
 */
public record MemberView(@Nullable UserView user, Role role) {}
