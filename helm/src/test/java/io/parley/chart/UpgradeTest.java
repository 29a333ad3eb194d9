package io.parley.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.Release;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpgradeTest {
    @Test
    void anUpgradeKeepsEverySecretAddsANewServicesPasswordAndStartsNotificationsFirst() throws IOException {
        try (ApiServer cluster = new ApiServer()) {
            Release installed = new Helm(Chart.FOLDER)
                    .install()
                    .withName(Chart.RELEASE)
                    .withNamespace(Chart.RELEASE)
                    .withKubeConfigContents(cluster.kubeConfig())
                    .disableOpenApiValidation()
                    .call();
            Map<String, String> before = cluster.secret("parley-secrets");
            assertThat(installed.getOutput()).contains("https://parley.example.com/docs", "helm test parley");
            assertThat(cluster.initContainersOf("parley-gateway")).isEmpty();
            cluster.deleteDeployment("parley-notifications");

            new Helm(Chart.FOLDER)
                    .upgrade()
                    .withName(Chart.RELEASE)
                    .withNamespace(Chart.RELEASE)
                    .withKubeConfigContents(cluster.kubeConfig())
                    .disableOpenApiValidation()
                    .set("services.polls.replicas", 1)
                    .call();

            assertThat(cluster.secret("parley-secrets"))
                    .containsAllEntriesOf(before)
                    .containsKey("database-polls")
                    .hasSize(before.size() + 1);
            assertThat(List.of("parley-gateway", "parley-compat", "parley-streaming"))
                    .allSatisfy(caller ->
                            assertThat(cluster.initContainersOf(caller)).containsExactly("await-notifications"));
            assertThat(cluster.initContainersOf("parley-messages")).isEmpty();
        }
    }
}
