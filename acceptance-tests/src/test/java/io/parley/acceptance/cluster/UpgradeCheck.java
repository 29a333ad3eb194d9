package io.parley.acceptance.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.faults.FaultVerdict;
import io.parley.acceptance.faults.clients.FaultWorkload;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From the last release to this tree, back, and forward again, on the data that each has written. */
class UpgradeCheck {
    /** The last release loads classes at each route's first call, which takes too long while ten pods start beside it. */
    private static final Duration IN_USE = Duration.ofSeconds(30);

    @Test
    void anUpgradeFailsNoRequestAndARollbackBreaksNoPromise() {
        try (Namespace namespace = new Namespace("upgrade")) {
            HelmRelease release = HelmRelease.behindIngress(namespace);
            release.install(Version.RELEASED);

            try (ClusterTarget unused = new ClusterTarget(namespace, Cluster.URL);
                    FaultWorkload workload = Cluster.startClients(3)) {
                User alice = User.create();
                TestChannel channel = alice.openChannel();
                String old = alice.say(channel, "We deployed on Friday");
                workload.addAutomationClient();
                Eventually.pause(IN_USE);

                List<String> failed = new ArrayList<>();
                failed.addAll(FailedRequests.during(workload, () -> release.upgrade(Version.CURRENT)));
                // The released chart stops `files` before it starts another, so a rollback to it does fail uploads.
                FailedRequests.during(workload, release::rollBack);
                Eventually.pause(IN_USE);
                failed.addAll(FailedRequests.during(workload, () -> release.upgrade(Version.CURRENT)));

                FaultVerdict.assertPromisesKept(workload, List.of("upgrade", "rollback", "upgrade"));
                assertThat(failed).isEmpty();
                Eventually.holds(() -> assertThat(
                                alice.get("/channels/messages/search?query=deploying&channel_ids=" + channel.id())
                                        .ids())
                        .containsExactly(old));
            }

            assertThat(release.test()).contains(InstallCheck.HELM_TEST_PASSED);
            PublicUse.assertWorks(namespace, Cluster.URL);
        }
    }
}
