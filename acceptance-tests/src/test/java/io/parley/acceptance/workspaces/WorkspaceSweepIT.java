package io.parley.acceptance.workspaces;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import io.parley.acceptance.limits.SweptOperation;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Parallel;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Every route of the OpenAPI document and of the dialects is called with the ids and names of another workspace. Each must
 * be answered as an id or name that does not exist is.
 */
@Isolated
@ExtendWith(WithWorkspaces.class)
class WorkspaceSweepIT {
    private static final String[] SCOPES = {
        "messages", "follow", "update_profile", "export", "stream", "write_post", "files"
    };

    private static Customer victim;
    private static List<SweptOperation> operations;

    @BeforeAll
    static void prepare() {
        victim = new Customer();
        operations = operations();
    }

    @Test
    void anotherWorkspaceCanNeitherBeToldFromNothingNorChanged() {
        List<String> stored = victim.data();
        List<Customer> intruders = Stream.generate(this::intruder).limit(2).toList();

        List<List<String>> differences = Parallel.run(intruders.size(), lane -> {
            Customer intruder = intruders.get(lane);
            List<Probe> probes = IntStream.range(0, operations.size())
                    .filter(at -> at % intruders.size() == lane)
                    .mapToObj(operations::get)
                    .flatMap(operation -> Probe.of(operation, intruder.things))
                    .toList();
            return differences(() -> intruder.user.withScopes(SCOPES), probes);
        });

        assertThat(differences.stream().flatMap(List::stream)).isEmpty();
        assertThat(victim.data()).isEqualTo(stored);
    }

    @Test
    void noListOrCountShowsThatAnotherWorkspaceGrows() throws IOException {
        Customer intruder = intruder();
        try (Prober prober = new Prober(() -> intruder.user.withScopes(SCOPES))) {
            Supplier<Map<String, String>> readAll = () -> reads().filter(
                            read -> !read.template().matches(".*(token|rate_limit|session|credentials).*"))
                    .collect(toMap(
                            SweptOperation::template, read -> prober.send(read, Probe.valid(read, intruder.things))));
            Map<String, String> before = readAll.get();

            victim.grow();

            assertThat(before.values())
                    .noneMatch(reply -> reply.contains(victim.secret) || reply.contains(victim.user.name()));
            assertThat(Maps.difference(readAll.get(), before).entriesDiffering())
                    .isEmpty();
        }
    }

    @Test
    void nothingIsShownWithoutACredential() throws IOException {
        try (Prober prober = new Prober(Client::anonymous)) {
            assertThat(reads().map(read -> read.template() + " "
                            + prober.send(
                                    read,
                                    Probe.valid(read, victim.things).with("query", "screen_name", victim.user.name()))))
                    .noneMatch(reply -> reply.contains(victim.secret) || reply.contains(victim.user.name()));
        }
    }

    /** Shows that the sweep would find a leak. */
    @Test
    void aColleagueIsToldFromNothing() {
        Customer colleague = intruder();
        victim.workspace.add(colleague.user);
        List<Probe> probes = reads().filter(read -> read.template().matches("(/v1)?/channels/\\{\\w+}|/api/users/show"))
                .flatMap(read -> Probe.of(read, colleague.things))
                .toList();

        assertThat(differences(() -> colleague.user, probes))
                .anyMatch(found -> found.startsWith("GET /channels/"))
                .anyMatch(found -> found.startsWith("GET /v1/channels/"))
                .anyMatch(found -> found.startsWith("GET /api/users/show"));
    }

    private List<String> differences(Supplier<Client> caller, List<Probe> probes) {
        System.out.printf("Sweeping with %d probes%n", probes.size());
        try (Prober prober = new Prober(caller)) {
            return probes.stream()
                    .flatMap(probe -> prober.difference(probe, victim.things.get(probe.thing())).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** None of their things may have the number of one of the victim's, as a thing of another kind could. */
    private Customer intruder() {
        return Stream.generate(Customer::new)
                .filter(candidate -> Collections.disjoint(candidate.things.values(), victim.things.values()))
                .findFirst()
                .orElseThrow();
    }

    private Stream<SweptOperation> reads() {
        return operations.stream().filter(operation -> operation.method().equals("GET"));
    }

    /** Not those that sign in or out or never end, nor pnut's older root, which has the same handlers, nor the pictures that
     * are drawn from any id. Reads come first. */
    private static List<SweptOperation> operations() {
        JsonNode dialects = new TestReply(RestAssured.given()
                        .header("X-Parley-Service-Key", TestStack.secret("service.key"))
                        .get(TestStack.urlOf("compat") + "/internal/routes"))
                .expect(200)
                .json();
        return Stream.concat(
                        SweptOperation.allIn(
                                Client.anonymous().get("/openapi.json").json())
                                .stream(),
                        dialects.valueStream().map(route -> Probe.ofDialect(route.textValue())))
                .filter(operation ->
                        Stream.of("x-endless", "x-websocket", "x-revokes-token").noneMatch(operation::has))
                .filter(operation ->
                        !operation.template().matches(".*/oauth/.*|/v0/.*|/images/default/.*|.*/end_session"))
                .filter(operation -> !(operation.method().equals("DELETE")
                        && operation.template().matches(".*/(token|session)")))
                .sorted(Comparator.comparing(operation ->
                        List.of("GET", "PUT", "PATCH", "POST", "DELETE").indexOf(operation.method())))
                .toList();
    }
}
