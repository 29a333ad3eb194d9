package io.parley.launcher.component;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.parley.launcher.LauncherException;
import io.parley.launcher.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who PostgreSQL runs as. It refuses to be root, and another user may be unable to reach a data folder that lies under
 * a closed one such as {@code /root}.
 *
 * @param prefix what goes before a command to run it under this account
 * @param fileOwner the uid that must own the database's files
 */
record PostgresAccount(List<String> prefix, int fileOwner) {
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    /** The least powerful first. Containers allow different ones. */
    private static final List<PostgresAccount> ALTERNATIVES_TO_ROOT = List.of(
            nobody(),
            nobodyWith("dac_read_search"),
            nobodyWith("dac_override"),
            new PostgresAccount(List.of("unshare", "--user", "--map-user=" + NOBODY, "--map-group=" + NOBODY), ROOT));

    static PostgresAccount ableToRun(Path program) throws IOException, InterruptedException {
        int caller = currentUid();
        if (caller != ROOT) {
            return new PostgresAccount(List.of(), caller);
        }
        for (PostgresAccount account : ALTERNATIVES_TO_ROOT) {
            if (account.canRun(program)) {
                return account;
            }
        }
        throw new LauncherException("""
                postgres refuses to run as root, and neither setpriv nor unshare could run it as another user.
                Run ./parley as an ordinary user, or install util-linux and choose a --data folder that every user
                can reach. The program is %s""".formatted(program));
    }

    /** Makes this account the owner of a folder and all that is in it. */
    void adopt(Path folder) throws IOException {
        if (prefix.isEmpty()) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.setAttribute(file, "unix:uid", fileOwner, NOFOLLOW_LINKS);
            }
        }
    }

    private boolean canRun(Path program) throws IOException, InterruptedException {
        return new Command(program.getRoot())
                .with(prefix)
                .with("test", "-x", program.toString())
                .succeeds();
    }

    /** The JDK's {@code UnixSystem} takes a user with no passwd entry, as is common in containers, for root. */
    private static int currentUid() throws IOException {
        Path probe = Files.createTempFile("parley", ".uid");
        try {
            return (int) Files.getAttribute(probe, "unix:uid");
        } finally {
            Files.delete(probe);
        }
    }

    private static PostgresAccount nobodyWith(String capability) {
        // Without the secure bit, access(2) ignores the capability, and PostgreSQL cannot find its own program.
        return nobody("--inh-caps=+" + capability, "--ambient-caps=+" + capability, "--securebits=+no_setuid_fixup");
    }

    private static PostgresAccount nobody(String... options) {
        var setpriv = Stream.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
        return new PostgresAccount(Stream.concat(setpriv, Stream.of(options)).toList(), NOBODY);
    }
}
