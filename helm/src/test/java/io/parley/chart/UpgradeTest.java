package io.parley.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.Release;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpgradeTest {
    @Test
    void anUpgradeKeepsEverySecretAndAddsANewServicesPassword() throws IOException {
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
        }
    }
}
