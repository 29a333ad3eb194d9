package io.parley.acceptance.telemetry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.parley.acceptance.support.Launcher;
import io.parley.testing.JsonNodes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** The alert rules, the dashboard and the page that explains them. */
record Monitoring(List<JsonNode> alerts, JsonNode dashboard, String manual) {
    static Monitoring read() throws IOException {
        return new Monitoring(
                new YAMLMapper().readTree(text("helm/parley/files/alerts.yaml")).findParents("alert"),
                JsonNodes.parse(text("helm/parley/files/dashboard.json")),
                text("docs/monitoring.md"));
    }

    List<PromQuery> queries() {
        return Stream.concat(
                        alerts.stream().map(alert -> query(alert, "/annotations/summary")),
                        dashboard.findParents("expr").stream().map(target -> query(target, "/legendFormat")))
                .toList();
    }

    /** The names in the first cell of each row of the manual's tables. */
    List<String> explained(String prefix) {
        return manual.lines()
                .filter(line -> line.startsWith("| `" + prefix))
                .map(row -> row.split("`", -1)[1])
                .toList();
    }

    private static PromQuery query(JsonNode owner, String caption) {
        return new PromQuery(owner.get("expr").textValue(), owner.at(caption).textValue());
    }

    private static String text(String file) throws IOException {
        return Files.readString(Launcher.ROOT.resolve(file));
    }
}
