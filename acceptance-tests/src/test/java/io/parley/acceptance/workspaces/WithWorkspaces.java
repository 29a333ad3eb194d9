package io.parley.acceptance.workspaces;

import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.User;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Turns workspaces on for a class. They stay on in the tests' own stack, where nothing else follows. */
final class WithWorkspaces implements BeforeAllCallback, AfterAllCallback {
    private boolean wereOff;

    /** Tests' users are made ahead in batches, so one may have been put in the default workspace. */
    static User newUser() {
        User user = User.create();
        new TestWorkspace("default").remove(user);
        return user;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        wereOff = TestWorkspace.admin().get("/stats/accounts").status() != 403;
        if (wereOff) {
            TestStack.LAUNCHER.run("down");
            TestStack.upAgain(TestStack.WORKSPACES);
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (wereOff && TestStack.isAttached()) {
            TestStack.LAUNCHER.run("down");
            TestStack.upAgain(Map.of());
        }
    }
}
