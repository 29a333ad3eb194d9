package io.parley.runtime;

import io.parley.access.ChannelAccess;
import io.parley.access.Workspace;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Whether the install shows anything without a credential, and whether it keeps its users apart in workspaces. */
@Singleton
public final class Visibility {
    private final boolean anonymousReads;
    private final boolean workspaces;

    public Visibility(
            @ConfigProperty(name = "parley.anonymous-reads", defaultValue = "true") boolean anonymousReads,
            @ConfigProperty(name = "parley.workspaces", defaultValue = "false") boolean workspaces) {
        this.anonymousReads = anonymousReads && !workspaces;
        this.workspaces = workspaces;
    }

    public boolean allowsAnonymousReads() {
        return anonymousReads;
    }

    public boolean hasWorkspaces() {
        return workspaces;
    }

    /** The default workspace counts only while workspaces are on. Any other always does, so that turning them off opens no channel. */
    public @Nullable Workspace inForce(@Nullable Workspace stored) {
        return Workspace.unlessDefault(stored).orElse(workspaces ? Workspace.DEFAULT : null);
    }

    /** For a channel that comes from a table or an event, before any role is decided. */
    public ChannelAccess applyTo(ChannelAccess channel) {
        Workspace workspace = inForce(channel.workspace());
        return Objects.equals(workspace, channel.workspace()) ? channel : channel.in(workspace);
    }
}
