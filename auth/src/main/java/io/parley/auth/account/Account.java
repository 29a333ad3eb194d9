package io.parley.auth.account;

import static java.util.Objects.requireNonNull;

import io.parley.annotations.Annotation;
import io.parley.api.user.Profile;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import io.parley.persistence.AnnotationsColumn;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Keycloak user's number, handle and profile. */
@Entity
public class Account {

    private static final RichText NO_DESCRIPTION =
            ParsedText.parse("description", "", null, new TextLimits(0, 0)).render(Map.of());
    private static final String DEFAULT_LOCALE = "en_US";
    private static final String DEFAULT_TIMEZONE = "UTC";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String subject;

    @Nullable
    String login;

    @Nullable
    String handle;

    @Enumerated(EnumType.STRING)
    KeycloakStatus standing;

    /** When Keycloak was asked, so that a slow answer never overwrites a newer one. */
    Instant checkedAt;

    String name;

    @Convert(converter = DescriptionColumn.class)
    RichText description;

    String locale;
    String timezone;

    @Convert(converter = AnnotationsColumn.class)
    List<Annotation> annotations;

    @Enumerated(EnumType.STRING)
    Profile.AutoSubscribe autoSubscribe;

    @Convert(converter = ProfileExtrasColumn.class)
    ProfileExtras showcase;

    String searchTerms;
    Instant createdAt;

    /** Whether Keycloak has yet to delete a user who closed their account. */
    boolean leavingKeycloak;

    protected Account() {}

    public Account(KeycloakUser user, String handle, Instant checkedAt) {
        this.subject = user.subject();
        this.login = user.login();
        this.handle = handle;
        this.standing = KeycloakStatus.of(user.enabled());
        this.checkedAt = checkedAt;
        this.name = user.fullName().isEmpty() ? handle : Unicode.prefix(user.fullName(), Profile.MAX_NAME_LENGTH);
        this.description = NO_DESCRIPTION;
        this.locale = DEFAULT_LOCALE;
        this.timezone = DEFAULT_TIMEZONE;
        this.annotations = List.of();
        this.autoSubscribe = Profile.AutoSubscribe.EVERYONE;
        this.searchTerms = AccountSearch.terms(handle, name, description);
        this.showcase = ProfileExtras.EMPTY;
        this.createdAt = Instant.now();
    }

    public long id() {
        return id;
    }

    public String subject() {
        return subject;
    }

    /** Not for a deleted account, which has none. */
    public String handle() {
        return requireNonNull(handle);
    }

    /** Not for a deleted account either. */
    public String login() {
        return requireNonNull(login);
    }

    public KeycloakStatus standing() {
        return standing;
    }

    public boolean hasLogin(String other) {
        return other.equals(login);
    }

    /** Nothing that Keycloak says brings back a deleted account, whose user it may not have deleted yet. */
    public boolean agreesWith(KeycloakUser user) {
        return standing == KeycloakStatus.DELETED
                || (hasLogin(user.login()) && standing == KeycloakStatus.of(user.enabled()));
    }

    public boolean checkedAfter(Instant time) {
        return checkedAt.isAfter(time);
    }

    public EditableProfile details() {
        return new EditableProfile(name, description, locale, timezone, annotations, autoSubscribe);
    }

    public void describe(EditableProfile details) {
        name = details.name();
        description = details.description();
        locale = details.locale();
        timezone = details.timezone();
        annotations = details.annotations();
        autoSubscribe = details.autoSubscribe();
        searchTerms = AccountSearch.terms(handle(), name, description);
    }

    public ProfileExtras showcase() {
        return showcase;
    }

    /** Gives whether that is a change. */
    public boolean show(ProfileExtras latest) {
        boolean changed = !latest.equals(showcase);
        showcase = latest;
        return changed;
    }

    public void follow(KeycloakUser user, String newHandle, Instant askedAt) {
        login = user.login();
        handle = newHandle;
        standing = KeycloakStatus.of(user.enabled());
        checkedAt = askedAt;
        searchTerms = AccountSearch.terms(newHandle, name, description);
    }

    /** Erases the profile and frees the handle. The id is never used again. */
    public void erase(Instant askedAt) {
        describe(new EditableProfile(
                "", NO_DESCRIPTION, DEFAULT_LOCALE, DEFAULT_TIMEZONE, List.of(), Profile.AutoSubscribe.NOBODY));
        login = null;
        handle = null;
        searchTerms = "";
        showcase = ProfileExtras.EMPTY;
        standing = KeycloakStatus.DELETED;
        checkedAt = askedAt;
    }

    public void close(Instant now) {
        erase(now);
        leavingKeycloak = true;
    }
}
