package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;

/** Someone with a password in Keycloak, whom Parley need never have met. */
public record Person(String subject, String login) {
    public static final String PASSWORD = "correct horse & bättery";

    public static Person create() {
        return named(TestKeycloakAdmin.uniqueName("p"));
    }

    public static Person named(String login) {
        JsonNode user = json(
                "{'username': ?, 'enabled': true, 'firstName': 'Pat', 'lastName': 'Doe',"
                        + " 'credentials': [{'type': 'password', 'value': ?}]}",
                login,
                PASSWORD);
        return new Person(TestKeycloakAdmin.create("/users", user), login);
    }

    public String handle() {
        return "@" + login;
    }

    public String adminPath() {
        return "/users/" + subject;
    }
}
