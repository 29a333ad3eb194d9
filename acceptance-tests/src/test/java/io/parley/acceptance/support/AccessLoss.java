package io.parley.acceptance.support;

import static io.parley.testing.JsonNodes.json;

import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.EnumSet;
import java.util.List;

/** The ways to lose access to a channel. */
public enum AccessLoss {
    WHOLE_LIST,
    REMOVAL,
    LEAVING,
    REMOVAL_FROM_GROUP,
    LEAVING_GROUP,
    GROUP_OFF_LIST,
    GROUP_DELETED,
    LEAVING_WORKSPACE;

    /** A private channel that the member writes to, until {@code lose} has run. */
    public record Prepared(TestChannel channel, Runnable lose) {}

    public static List<AccessLoss> needingNoAdmin() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(LEAVING_WORKSPACE)));
    }

    public boolean isThroughGroup() {
        return EnumSet.range(REMOVAL_FROM_GROUP, GROUP_DELETED).contains(this);
    }

    /** To a user outside its workspace, a channel does not exist. */
    public int status() {
        return this == LEAVING_WORKSPACE ? 404 : 403;
    }

    public Prepared prepare(User owner, User member) {
        if (this == LEAVING_WORKSPACE) {
            TestWorkspace workspace = TestWorkspace.of(owner, member);
            TestChannel channel =
                    owner.openChannel(json("{'type': 'com.example.chat', 'workspace': ?}", workspace.key()));
            owner.giveRole(channel, member, "writer");
            return new Prepared(channel, () -> workspace.remove(member));
        }
        TestGroup group = isThroughGroup() ? TestGroup.of(owner, member) : null;
        TestChannel channel = group == null ? owner.openChannel(member) : owner.openChannel(group.asWriters());
        return new Prepared(channel, () -> lose(owner, member, channel, group).expect(200));
    }

    private TestReply lose(User owner, User member, TestChannel channel, TestGroup group) {
        return switch (this) {
            case WHOLE_LIST -> owner.put(channel.path(), json("{'writers': {'user_ids': []}}"));
            case REMOVAL -> owner.delete(channel.member(member));
            case LEAVING -> member.delete(channel.members() + "/me");
            case REMOVAL_FROM_GROUP -> owner.delete(group.member(member));
            case LEAVING_GROUP -> member.delete(group.members() + "/me");
            case GROUP_OFF_LIST -> owner.put(channel.path(), json("{'writers': {'group_ids': []}}"));
            case GROUP_DELETED -> owner.delete(group.path());
            case LEAVING_WORKSPACE -> throw new IllegalStateException();
        };
    }
}
