package io.parley.markup;

import com.google.common.base.Ascii;
import com.google.common.net.InternetDomainName;
import java.util.Set;

/** Tells a file's name from a domain, where its extension is also a top-level domain. */
final class FileNames {
    /** Those that a chat uses more often as an extension. So {@code ai}, {@code app} and {@code in} are not here. */
    private static final Set<String> EXTENSIONS = Set.of(
            "ac",
            "am",
            "cab",
            "cc",
            "java",
            "map",
            "md",
            "mk",
            "ml",
            "mm",
            "mov",
            "pl",
            "pm",
            "properties",
            "ps",
            "pub",
            "py",
            "rs",
            "sh",
            "so",
            "sv",
            "tf",
            "zip");

    private FileNames() {}

    /**
     * A path, a {@code www} or a suffix such as {@code com.pl} shows that a domain is meant.
     *
     * @param rest what follows the name, which for a file may be a line number or an anchor
     */
    static boolean isFileName(String domain, String rest) {
        String name = Ascii.toLowerCase(domain);
        return !rest.contains("/")
                && !name.startsWith("www.")
                && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1))
                && !hasLongerSuffix(name);
    }

    private static boolean hasLongerSuffix(String name) {
        InternetDomainName domain = InternetDomainName.from(name);
        return domain.isUnderRegistrySuffix()
                && domain.topDomainUnderRegistrySuffix().parts().size() > 2;
    }
}
