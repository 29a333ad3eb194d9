package io.parley.acceptance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.JsonNodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The stack as its launcher runs it. */
@Isolated
class LauncherIT {
    @Test
    void statusNamesEveryProcess() {
        JsonNode status = JsonNodes.parse(TestStack.LAUNCHER.run("status", "--json"));
        List<String> names = new ArrayList<>(List.of("postgres", "kafka", "keycloak", "gateway"));
        for (int replica = 1; replica <= TestStack.replicasOf("streaming").size(); replica++) {
            for (String service : List.of(
                    "auth",
                    "channels",
                    "messages",
                    "markers",
                    "streaming",
                    "notifications",
                    "posts",
                    "files",
                    "compat")) {
                names.add(replica == 1 ? service : service + "-" + replica);
            }
        }

        assertThat(JsonNodes.each(status, "name")).containsExactlyInAnyOrderElementsOf(names);
        assertThat(status)
                .allMatch(process -> process.get("up").booleanValue()
                        && process.get("pid").isNumber()
                        && process.get("port").isNumber());
    }

    @Test
    void aTakenPortIsNamedAndNothingStarts(@TempDir Path data) {
        Launcher second = TestStack.LAUNCHER.on(data);
        String taken = Integer.toString(TestStack.portOf("gateway"));

        Launcher.Result result = second.attempt("up", "--detach", "--port", taken);

        assertThat(result.exitCode()).isNotZero();
        assertThat(result.err()).contains(taken);
        assertThat(JsonNodes.parse(second.run("status", "--json")))
                .noneMatch(process -> process.path("pid").isNumber());
    }
}
