package io.parley.auth.mirror;

import io.parley.auth.keycloak.KeycloakUser;
import io.parley.runtime.Digests;
import io.parley.text.Usernames;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Locale;

/** The handles that a Keycloak user may be given. */
final class Handles {
    private static final int SUFFIX_LENGTH = 5;
    private static final int MAX_STEM_LENGTH = Usernames.MAX_LENGTH - 1 - SUFFIX_LENGTH;

    private Handles() {}

    /**
     * The user's first, second, ... choice. The first is their login, if that is fit to be a handle. Any other always has
     * a suffix, so that {@code jo.ann} does not hold the name that {@code jo_ann} may register tomorrow.
     */
    static String candidate(KeycloakUser user, int attempt) {
        if (attempt == 0 && Usernames.isValid(user.login())) {
            return Usernames.fold(user.login());
        }
        String digest = new BigInteger(Digests.sha256Hex(user.subject() + "/" + attempt), 16).toString(36);
        return stem(user.login()) + "_" + digest.substring(digest.length() - SUFFIX_LENGTH);
    }

    /** Of an email address, only the part before the {@code @}: a handle is public. */
    private static String stem(String login) {
        String stem = Normalizer.normalize(login.split("@", -1)[0], Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        return stem.isEmpty()
                ? "user"
                : stem.substring(0, Math.min(stem.length(), MAX_STEM_LENGTH))
                        .strip()
                        .replace(' ', '_');
    }
}
