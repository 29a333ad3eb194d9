package io.parley.auth.oauth;

import java.util.List;
import java.util.regex.Pattern;

/** Whether an app has registered a redirect URI. Stricter than Keycloak: whatever is doubtful does not match. */
public final class RedirectUris {
    /** A wildcard counts only in the path, where it cannot choose the host. */
    private static final Pattern PREFIX_PATTERN = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*://[^/?#*]+/[^?#*]*\\*");

    /** With no dot segment and no escape, so that no server reads it as leaving the registered folder. */
    private static final Pattern PLAIN_REST = Pattern.compile("(?!.*\\.\\.)[\\w~./-]*(\\?[\\w~.=&%+-]*)?");

    private static final Pattern VISIBLE_ASCII_WITHOUT_FRAGMENT = Pattern.compile("[!-~&&[^#*]]+");

    private RedirectUris() {}

    public static boolean allow(List<String> registered, String uri) {
        return VISIBLE_ASCII_WITHOUT_FRAGMENT.matcher(uri).matches()
                && registered.stream().anyMatch(pattern -> pattern.equals(uri) || covers(pattern, uri));
    }

    private static boolean covers(String pattern, String uri) {
        if (!PREFIX_PATTERN.matcher(pattern).matches()) {
            return false;
        }
        String prefix = pattern.substring(0, pattern.length() - 1);
        return uri.startsWith(prefix)
                && PLAIN_REST.matcher(uri.substring(prefix.length())).matches();
    }
}
