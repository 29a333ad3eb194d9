package io.parley.auth.app;

import io.parley.access.Source;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.keycloak.KeycloakClient;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What Parley keeps of a Keycloak client, so that its tokens work without Keycloak. */
@Entity
public class App {
    @Id
    String clientId;

    String keycloakId;

    @Nullable
    String serviceSubject;

    String name;
    String link;

    @Enumerated(EnumType.STRING)
    KeycloakStatus standing;

    /** When Keycloak was asked, so that a slow answer never overwrites a newer one. */
    Instant checkedAt;

    protected App() {}

    public App(KeycloakClient client, String defaultLink, Instant checkedAt) {
        this.clientId = client.clientId();
        this.keycloakId = client.id();
        this.serviceSubject = client.serviceSubject();
        this.name = client.name();
        this.link = client.homePage().orElse(defaultLink);
        this.standing = KeycloakStatus.of(client.enabled());
        this.checkedAt = checkedAt;
    }

    public String clientId() {
        return clientId;
    }

    public KeycloakStatus standing() {
        return standing;
    }

    public Source source() {
        return new Source(clientId, name, link);
    }

    public Optional<String> serviceSubject() {
        return Optional.ofNullable(serviceSubject);
    }

    /** Whether a token with this subject is the app's own, and not a user's. */
    public boolean actsAs(String subject) {
        return subject.equals(serviceSubject);
    }

    /** False for an app that was deleted, and another that was then registered under its client id. */
    public boolean isSameRegistration(App other) {
        return keycloakId.equals(other.keycloakId);
    }

    public boolean agreesWith(App other) {
        return isSameRegistration(other)
                && standing == other.standing
                && source().equals(other.source())
                && Objects.equals(serviceSubject, other.serviceSubject);
    }

    public boolean checkedAfter(Instant time) {
        return checkedAt.isAfter(time);
    }

    public void follow(App latest) {
        keycloakId = latest.keycloakId;
        serviceSubject = latest.serviceSubject;
        name = latest.name;
        link = latest.link;
        standing = latest.standing;
        checkedAt = latest.checkedAt;
    }

    public void markDeleted(Instant askedAt) {
        standing = KeycloakStatus.DELETED;
        checkedAt = askedAt;
    }
}
