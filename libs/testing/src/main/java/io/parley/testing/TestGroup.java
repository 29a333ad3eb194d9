package io.parley.testing;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;

/** A group of a test's own, and who manages it. */
public record TestGroup(Client manager, String id) {
    public static TestGroup of(Client creator, User... members) {
        return of(creator, json("{'name': 'Team'}"), members);
    }

    public static TestGroup of(Client creator, JsonNode request, User... members) {
        TestGroup group =
                new TestGroup(creator, creator.post("/groups", request).id());
        creator.post(group.members(), json("{'add': ?}", User.handlesOf(members)))
                .expect(200);
        return group;
    }

    public String path() {
        return "/groups/" + id;
    }

    public String members() {
        return path() + "/members";
    }

    public String member(User user) {
        return members() + "/" + user.id();
    }

    public void add(User user) {
        manager.call("PUT", member(user), null).expect(200);
    }

    public void remove(User user) {
        manager.delete(member(user)).expect(200);
    }

    /** The body that opens a channel to this group's members, or changes one so. */
    public JsonNode asWriters() {
        return json("{'type': 'com.example.chat', 'writers': {'group_ids': [?]}}", id);
    }
}
