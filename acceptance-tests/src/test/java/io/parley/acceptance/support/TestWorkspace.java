package io.parley.acceptance.support;

import static io.parley.testing.JsonNodes.json;

import com.google.common.base.Suppliers;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.User;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A workspace of a test's own. A channel that names one keeps to it even while the setting is off. */
public record TestWorkspace(String key) {
    private static final Supplier<User> ADMIN = Suppliers.memoize(() -> {
        User admin = User.create();
        TestKeycloakAdmin.makeAdmin(admin.name());
        return admin;
    });

    public static TestWorkspace of(User... members) {
        TestWorkspace workspace = new TestWorkspace(TestKeycloakAdmin.uniqueName("w"));
        admin().put(workspace.path(), json("{}")).expect(200);
        Stream.of(members).forEach(workspace::add);
        return workspace;
    }

    /** Is in none of them. */
    public static User admin() {
        return ADMIN.get();
    }

    public String path() {
        return "/admin/workspaces/" + key;
    }

    public String member(User user) {
        return path() + "/members/" + user.handle();
    }

    public void add(User user) {
        admin().call("PUT", member(user), null).expect(200);
    }

    public void remove(User user) {
        admin().delete(member(user)).expect(200);
    }
}
