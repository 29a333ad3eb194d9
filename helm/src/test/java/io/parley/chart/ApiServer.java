package io.parley.chart;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.fabric8.kubernetes.api.model.APIGroupListBuilder;
import io.fabric8.kubernetes.api.model.APIResource;
import io.fabric8.kubernetes.api.model.APIResourceBuilder;
import io.fabric8.kubernetes.api.model.APIResourceListBuilder;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.GroupVersionForDiscovery;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** As much of a Kubernetes API as Helm needs to install and upgrade: it lists its kinds, and stores what it is given. */
final class ApiServer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String DEPLOYMENTS = "/apis/apps/v1/namespaces/parley/deployments/";

    private final Map<String, JsonNode> stored = new ConcurrentHashMap<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private ReleaseRecord release = new ReleaseRecord(new byte[0]);

    ApiServer() throws IOException {
        publishKinds();
        server.createContext("/", this::serve);
        server.start();
    }

    String kubeConfig() {
        return """
                current-context: test
                contexts: [{name: test, context: {cluster: test}}]
                clusters: [{name: test, cluster: {server: 'http://127.0.0.1:%d'}}]
                """.formatted(server.getAddress().getPort());
    }

    Map<String, String> secret(String name) {
        return JSON.convertValue(stored.get("/api/v1/namespaces/parley/secrets/" + name), Secret.class)
                .getData();
    }

    /** The names of a Deployment's init containers. */
    List<String> initContainersOf(String name) {
        Deployment deployment = JSON.convertValue(stored.get(DEPLOYMENTS + name), Deployment.class);
        return deployment.getSpec().getTemplate().getSpec().getInitContainers().stream()
                .map(Container::getName)
                .toList();
    }

    void deleteDeployment(String name) {
        stored.remove(DEPLOYMENTS + name);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void publishKinds() {
        APIGroupListBuilder groups = new APIGroupListBuilder();
        StrictModel.KINDS.stream()
                .collect(groupingBy(HasMetadata::getApiVersion))
                .forEach((version, kinds) -> {
                    String group = HasMetadata.getGroup(kinds.get(0));
                    publish(
                            (group.isEmpty() ? "/api/" : "/apis/") + version,
                            new APIResourceListBuilder()
                                    .withGroupVersion(version)
                                    .withResources(kinds.stream()
                                            .map(ApiServer::describe)
                                            .toList())
                                    .build());
                    if (!group.isEmpty()) {
                        var only = new GroupVersionForDiscovery(version, HasMetadata.getVersion(kinds.get(0)));
                        groups.addNewGroup()
                                .withName(group)
                                .withVersions(only)
                                .withPreferredVersion(only)
                                .endGroup();
                    }
                });
        publish("/apis", groups.build());
        publish("/api", Map.of("versions", List.of("v1")));
        publish("/version", Map.of("gitVersion", "v" + Chart.OLDEST_KUBERNETES));
    }

    private static APIResource describe(Class<?> kind) {
        return new APIResourceBuilder()
                .withKind(HasMetadata.getKind(kind))
                .withName(HasMetadata.getPlural(kind))
                .withNamespaced()
                .build();
    }

    private void publish(String path, Object document) {
        stored.put(path, JSON.valueToTree(document));
    }

    private void serve(HttpExchange call) throws IOException {
        String path = call.getRequestURI().getPath();
        String method = call.getRequestMethod();
        byte[] body = call.getRequestBody().readAllBytes();
        if (ReleaseRecord.TYPE.equals(call.getRequestHeaders().getFirst("Content-Type")) && body.length > 0) {
            release = new ReleaseRecord(body);
            reply(call, ReleaseRecord.TYPE, body);
        } else if (method.equals("GET") && path.endsWith("/secrets")) {
            reply(call, ReleaseRecord.TYPE, release.asList());
        } else {
            JsonNode answer = apply(method, path, JSON.readTree(body));
            reply(call, "application/json", answer == null ? new byte[0] : JSON.writeValueAsBytes(answer));
        }
    }

    private JsonNode apply(String method, String path, JsonNode body) throws IOException {
        return switch (method) {
            case "POST" -> stored.compute(path + "/" + body.at("/metadata/name").asText(), (name, none) -> body);
            case "PATCH" -> JSON.readerForUpdating(stored.get(path)).readValue(body);
            case "DELETE" -> stored.remove(path);
            default -> stored.get(path);
        };
    }

    private static void reply(HttpExchange call, String type, byte[] body) throws IOException {
        call.getResponseHeaders().set("Content-Type", type);
        call.sendResponseHeaders(body.length == 0 ? 404 : 200, 0);
        call.getResponseBody().write(body);
        call.close();
    }
}
