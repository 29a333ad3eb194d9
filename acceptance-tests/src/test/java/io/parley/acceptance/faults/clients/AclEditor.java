package io.parley.acceptance.faults.clients;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.faults.history.Op.AclChanged;
import io.parley.acceptance.faults.history.Span;
import io.parley.acceptance.support.AccessLoss;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The owner, who admits a guest to a channel, or has them lose it in one of the run's ways. */
final class AclEditor implements Runnable {
    private record Seat(TestChannel channel, User guest) {}

    /** The group is null unless the guest came in through one. */
    private record Admission(AccessLoss way, TestGroup group) {}

    private final ClientContext context;
    private final List<AccessLoss> ways;
    private final Map<TestChannel, TestWorkspace> workspaces;
    private final Map<Seat, Admission> admitted = new HashMap<>();
    private final Map<Seat, TestGroup> spentGroups = new HashMap<>();

    AclEditor(ClientContext context, List<AccessLoss> ways, Map<TestChannel, TestWorkspace> workspaces) {
        this.context = context;
        this.ways = ways;
        this.workspaces = workspaces;
    }

    void admitEveryone() {
        context.channels()
                .forEach(channel -> context.participants().guests().forEach(guest -> toggle(new Seat(channel, guest))));
    }

    @Override
    public void run() {
        toggle(new Seat(
                context.anyChannel(), context.pick(context.participants().guests())));
    }

    private void toggle(Seat seat) {
        long start = System.nanoTime();
        Admission ending = admitted.remove(seat);
        if (ending == null) {
            admit(seat);
        } else {
            remove(seat, ending);
        }
        boolean onlyInGroup = ending != null
                && (ending.way() == AccessLoss.REMOVAL_FROM_GROUP || ending.way() == AccessLoss.LEAVING_GROUP);
        context.record(new AclChanged(
                seat.guest().handle(), seat.channel().id(), ending == null, Span.since(start), !onlyInGroup));
        // A user may have only so many groups, so the one from before goes now that it has been tested.
        Optional.ofNullable(ending)
                .map(Admission::group)
                .map(spent -> spentGroups.put(seat, spent))
                .ifPresent(older -> call(context.user(), "DELETE", older.path(), null));
    }

    private void admit(Seat seat) {
        TestWorkspace workspace = workspaces.get(seat.channel());
        AccessLoss way = context.pick(ways.stream()
                .filter(one -> workspace != null || one != AccessLoss.LEAVING_WORKSPACE)
                .toList());
        if (workspace != null) {
            call(TestWorkspace.admin(), "PUT", workspace.member(seat.guest()), null);
        }
        if (way.isThroughGroup()) {
            JsonNode made = call(
                    context.user(),
                    "POST",
                    "/groups",
                    json("{'name': 'a', 'workspace': ?}", workspace == null ? null : workspace.key()));
            TestGroup group = new TestGroup(context.user(), made.get("id").textValue());
            admitted.put(seat, new Admission(way, group));
            saveGroups(seat.channel());
            call(context.user(), "PUT", group.member(seat.guest()), null);
            return;
        }
        admitted.put(seat, new Admission(way, null));
        if (way == AccessLoss.WHOLE_LIST) {
            saveUsers(seat.channel());
        } else {
            call(context.user(), "PUT", seat.channel().member(seat.guest()), json("{'role': 'writer'}"));
        }
    }

    private void remove(Seat seat, Admission admission) {
        TestGroup group = admission.group();
        switch (admission.way()) {
            case WHOLE_LIST -> saveUsers(seat.channel());
            case REMOVAL -> call(context.user(), "DELETE", seat.channel().member(seat.guest()), null);
            case LEAVING -> call(seat.guest(), "DELETE", seat.channel().members() + "/me", null);
            case REMOVAL_FROM_GROUP -> call(context.user(), "DELETE", group.member(seat.guest()), null);
            case LEAVING_GROUP -> call(seat.guest(), "DELETE", group.members() + "/me", null);
            case GROUP_OFF_LIST -> saveGroups(seat.channel());
            case GROUP_DELETED -> call(context.user(), "DELETE", group.path(), null);
            case LEAVING_WORKSPACE ->
                call(
                        TestWorkspace.admin(),
                        "DELETE",
                        workspaces.get(seat.channel()).member(seat.guest()),
                        null);
        }
    }

    private void saveUsers(TestChannel channel) {
        List<User> named = context.participants().guests().stream()
                .filter(guest -> admissionOf(channel, guest).anyMatch(admission -> admission.group() == null))
                .toList();
        call(context.user(), "PUT", channel.path(), context.participants().aclWith(named));
    }

    private void saveGroups(TestChannel channel) {
        List<String> groups = context.participants().guests().stream()
                .flatMap(guest -> admissionOf(channel, guest))
                .flatMap(admission -> Stream.ofNullable(admission.group()))
                .map(TestGroup::id)
                .toList();
        call(context.user(), "PUT", channel.path(), json("{'writers': {'group_ids': ?}}", groups));
    }

    private Stream<Admission> admissionOf(TestChannel channel, User guest) {
        return Stream.ofNullable(admitted.get(new Seat(channel, guest)));
    }

    private JsonNode call(User caller, String method, String path, JsonNode body) {
        return new RecordingClient(caller, context.client().history())
                .insist(method, path, body, UUID.randomUUID().toString())
                .data();
    }
}
