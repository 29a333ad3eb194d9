package io.parley.bench.alone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.management.UnixOperatingSystemMXBean;
import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.parley.bench.parley.LocalParley;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.workload.Figure;
import io.parley.launcher.LauncherException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the stack holds at rest, and what each idle socket adds. Linux only. */
public final class Memory {
    public static final int USERS = 500;

    private static final int SOCKETS = 10_000;
    private static final int SOCKETS_PER_TOKEN = 5;
    private static final int SPARE_FILES = 600;
    private static final Pattern PROPORTIONAL_SET = Pattern.compile("(?m)^Pss: +(\\d+) kB");
    private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

    private Memory() {}

    /** Proportional set sizes, which count a page that processes share once. */
    public static List<Figure> atRest(LocalParley parley) throws IOException {
        long kilobytes = 0;
        for (ProcessHandle parent : parley.processes().values()) {
            for (ProcessHandle process :
                    Stream.concat(Stream.of(parent), parent.descendants()).toList()) {
                kilobytes +=
                        numberIn(Files.readString(Path.of("/proc/" + process.pid(), "smaps_rollup")), PROPORTIONAL_SET);
            }
        }
        return List.of(new Figure("The whole stack at rest", kilobytes / 1024.0, Figure.Unit.MEGABYTES));
    }

    /** The growth of the live heaps. An idle socket holds no buffer outside them, but the kernel's share is not counted. */
    public static List<Figure> perSocket(Driver driver, LocalParley stack, ParleyChat parley)
            throws IOException, InterruptedException {
        int sockets = Math.min(SOCKETS, filesOfGateway() / 2);
        List<String> tokens = new ArrayList<>();
        while (tokens.size() * SOCKETS_PER_TOKEN < sockets) {
            tokens.addAll(stack.newTokens(parley.users().names().subList(0, USERS)));
        }
        List<String> channels = driver.each(USERS, user -> parley.openChannel(user, 1));
        long before = liveBytes(parley);
        List<Chat.Seat> seats = driver.each(
                sockets,
                index -> parley.join(
                        channels.get(index % USERS), tokens.get(index % tokens.size()), Chat.Listener.NONE));
        long after = liveBytes(parley);
        driver.each(sockets, index -> seats.get(index).leave());
        return List.of(new Figure(
                "Each of " + sockets + " idle subscribed sockets",
                (after - before) / 1024.0 / sockets,
                Figure.Unit.KILOBYTES));
    }

    /** It needs two for each socket, and has the same limit as this process. */
    private static int filesOfGateway() {
        long limit =
                ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getMaxFileDescriptorCount();
        return (int) Math.min(Integer.MAX_VALUE, limit) - SPARE_FILES;
    }

    private static long liveBytes(Chat parley) throws IOException {
        long bytes = 0;
        for (String name : List.of("gateway", "streaming")) {
            String jcmd =
                    Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
            String pid =
                    Long.toString(requireNonNull(parley.processes().get(name)).pid());
            Process histogram = new ProcessBuilder(jcmd, pid, "GC.class_histogram").start();
            bytes += numberIn(new String(histogram.getInputStream().readAllBytes(), UTF_8), LIVE_BYTES);
        }
        return bytes;
    }

    private static long numberIn(String report, Pattern line) {
        return line.matcher(report)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .findFirst()
                .orElseThrow(() -> new LauncherException("Cannot read a process's memory."));
    }
}
