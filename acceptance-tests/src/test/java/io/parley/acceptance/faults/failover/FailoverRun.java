package io.parley.acceptance.faults.failover;

import static io.parley.launcher.component.Components.GATEWAY;
import static io.parley.launcher.component.Components.KAFKA;
import static io.parley.launcher.component.Components.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.faults.FaultVerdict;
import io.parley.acceptance.faults.clients.FaultWorkload;
import io.parley.acceptance.faults.failover.FailoverFaults.Kind;
import io.parley.acceptance.support.AccessLoss;
import io.parley.acceptance.support.Metrics;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Context;
import io.parley.launcher.files.DataFolder;
import io.parley.launcher.files.Installation;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.files.Settings;
import io.parley.launcher.process.ProcessTable;
import io.parley.launcher.stack.Stack;
import io.parley.launcher.stack.UpOptions;
import io.parley.testing.Eventually;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code tools/failover/test} runs. It stops no process: they end with its namespace. */
public final class FailoverRun {
    private static final long SEED = 1;
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final Duration CALM = Duration.ofSeconds(3);
    private static final Map<String, Integer> PORTS =
            Map.of(GATEWAY.name(), 8_080, POSTGRES.name(), 5_432, KAFKA.name(), 9_092);

    private FailoverRun() {}

    /** The arguments name the faults, such as {@code drop-primary}. With none, all strike. */
    public static void main(String[] arguments) {
        try {
            run(arguments.length == 0 ? List.of(Kind.values()) : kindsNamed(arguments));
            System.out.println("Every promise was kept.");
            System.exit(0);
        } catch (Exception | AssertionError failure) {
            failure.printStackTrace();
            System.exit(1); // A client may still be retrying.
        }
    }

    private static List<Kind> kindsNamed(String[] names) {
        return Stream.of(names)
                .map(name -> Kind.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .toList();
    }

    private static void run(List<Kind> kinds) throws IOException, InterruptedException, SQLException {
        DataFolder data = new DataFolder(Path.of(System.getProperty("parley.data")));
        data.create();
        new Settings(PORTS, true, 1, false).write(data.settings());
        Secrets.complete(data.secrets(), Components.databaseRoles());
        Stack stack = new Stack(Installation.locate(), data, System.out);
        Context context = stack.context();

        Network network = new Network(data.log("iptables"));
        PostgresCluster postgres = new PostgresCluster(context, network);
        postgres.addStandby();
        KafkaCluster kafka = new KafkaCluster(context, network);
        // The launcher takes over the servers that it finds starting, and so starts none of its own.
        ProcessTable table = new ProcessTable(data.run());
        table.markStarting(POSTGRES.name(), postgres.primary().process());
        table.markStarting(KAFKA.name(), kafka.node(1).process());
        stack.up(new UpOptions(null, true, null, false));
        List<Stack.Status> services = servicesOf(stack);
        assertWarnedOfTheAsynchronousStandby();

        FaultWorkload workload = new FaultWorkload(SEED, 1, AccessLoss.needingNoAdmin());
        FailoverFaults faults = new FailoverFaults(network, kafka, postgres, workload);
        for (Kind kind : kinds) {
            Eventually.pause(CALM);
            faults.strike(kind);
        }
        FaultVerdict.assertPromisesKept(workload, kinds.stream().map(Kind::name).toList());
        assertThat(faults.recoveryTimes()).allSatisfy(time -> assertThat(time).isLessThan(DEADLINE));
        assertThat(servicesOf(stack))
                .as("the same processes as before")
                .isEqualTo(services)
                .allMatch(Stack.Status::up);
    }

    private static void assertWarnedOfTheAsynchronousStandby() {
        Eventually.holds(() -> assertThat(Metrics.of("auth", "channels", "messages")
                        .named("parley_database_commits_at_risk")
                        .values())
                .containsExactly(1.0, 1.0, 1.0));
    }

    private static List<Stack.Status> servicesOf(Stack stack) throws IOException {
        return stack.status().stream()
                .filter(process -> !Set.of(POSTGRES.name(), KAFKA.name()).contains(process.name()))
                .toList();
    }
}
