package io.parley.acceptance.auth;

import static io.parley.acceptance.support.Json.json;

import com.fasterxml.jackson.databind.JsonNode;

/** Someone with a password in Keycloak, whom Parley need never have met. */
record Person(String subject, String login) {
    static final String PASSWORD = "correct horse & bättery";

    static Person create() {
        return named(Keycloak.uniqueName("p"));
    }

    static Person named(String login) {
        JsonNode user = json(
                "{'username': ?, 'enabled': true, 'firstName': 'Pat', 'lastName': 'Doe',"
                        + " 'credentials': [{'type': 'password', 'value': ?}]}",
                login,
                PASSWORD);
        return new Person(Keycloak.create("/users", user), login);
    }

    String handle() {
        return "@" + login;
    }

    String adminPath() {
        return "/users/" + subject;
    }
}
