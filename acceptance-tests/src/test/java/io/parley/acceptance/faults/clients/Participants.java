package io.parley.acceptance.faults.clients;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Who takes part: members, who may always write, and guests, whom the owner keeps admitting and removing. */
public record Participants(User owner, List<User> members, List<User> guests) {
    public static Participants create() {
        return new Participants(User.create(), User.create(3), User.create(2));
    }

    public List<User> everyone() {
        return Stream.concat(members.stream(), guests.stream()).toList();
    }

    TestChannel openChannel() {
        return owner.openChannel(members.toArray(User[]::new));
    }

    TestWorkspace openWorkspace() {
        return TestWorkspace.of(
                Stream.concat(Stream.of(owner), members.stream()).toArray(User[]::new));
    }

    TestChannel openChannel(TestWorkspace workspace) {
        return owner.openChannel(json(
                "{'type': 'com.example.chat', 'workspace': ?, 'writers': ?}",
                workspace.key(),
                aclWith(List.of()).get("writers")));
    }

    JsonNode aclWith(Collection<User> admitted) {
        List<String> writers = Stream.concat(members.stream(), admitted.stream())
                .map(User::handle)
                .toList();
        return json("{'writers': {'user_ids': ?}}", writers);
    }
}
