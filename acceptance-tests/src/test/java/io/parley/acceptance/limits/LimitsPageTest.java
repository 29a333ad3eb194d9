package io.parley.acceptance.limits;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.parley.acceptance.support.Launcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table in {@code docs/limits.md} to the settings that the services read, and to the tests that it names. */
class LimitsPageTest {
    private static final String MAPPING = "io.smallrye.config.ConfigMapping";
    private static final List<String> PREFIXES =
            List.of("parley.limits", "parley.bodies", "parley.connections", "parley.streams", "parley.files");
    private static final List<String> MODULES = List.of(
            "gateway",
            "libs/runtime",
            "libs/http",
            "libs/content",
            "auth",
            "channels-service",
            "messages-service",
            "markers-service",
            "posts-service",
            "files-service",
            "notifications-service",
            "streaming-service");

    private static final List<String> TESTED_MODULES = List.of(
            "gateway",
            "channels-service",
            "messages-service",
            "markers-service",
            "posts-service",
            "files-service",
            "streaming-service",
            "acceptance-tests");
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\|[^|]+\\| ([\\d,]+[a-z]?) \\| `(PARLEY_\\w+)` \\|[^|]+\\| `(\\w+)#(\\w+)` \\|$");

    private record Row(String byDefault, String variable, String testClass, String testMethod) {}

    private static final List<Row> ROWS = ROW.matcher(read(Launcher.ROOT.resolve("docs/limits.md")))
            .results()
            .map(row -> new Row(row.group(1).replace(",", ""), row.group(2), row.group(3), row.group(4)))
            .toList();

    private static final List<JavaMethod> SETTINGS = new ClassFileImporter()
                    .importPaths(MODULES.stream()
                            .map(module -> Launcher.ROOT.resolve(module + "/target/classes"))
                            .toList())
                    .stream()
                    .filter(type -> type.isAnnotatedWith(MAPPING) && PREFIXES.contains(prefixOf(type)))
                    .flatMap(type -> type.getMethods().stream())
                    .toList();

    @Test
    void theRowsAreTheSettingsWithTheirDefaults() {
        assertThat(ROWS.stream().collect(toMap(Row::variable, Row::byDefault)))
                .isNotEmpty()
                .containsExactlyInAnyOrderEntriesOf(
                        SETTINGS.stream().collect(toMap(LimitsPageTest::variableOf, LimitsPageTest::defaultOf)));
    }

    @Test
    void everySettingIsRead() {
        assertThat(SETTINGS).noneMatch(setting -> setting.getAccessesToSelf().isEmpty());
    }

    @Test
    void everyRowNamesATest() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : TESTED_MODULES) {
            try (Stream<Path> files = Files.walk(Launcher.ROOT.resolve(module + "/src/test/java"))) {
                files.forEach(sources::add);
            }
        }

        assertThat(ROWS)
                .allSatisfy(row -> assertThat(sources)
                        .filteredOn(source -> source.endsWith(row.testClass + ".java"))
                        .anyMatch(source -> read(source).contains("void " + row.testMethod + "(")));
    }

    private static String prefixOf(JavaClass mapping) {
        return mapping.getAnnotationOfType(MAPPING).get("prefix").orElseThrow().toString();
    }

    private static String variableOf(JavaMethod setting) {
        String name = prefixOf(setting.getOwner()) + "." + setting.getName().replaceAll("[A-Z]", "_$0");
        return name.replace('.', '_').toUpperCase(Locale.ROOT);
    }

    private static String defaultOf(JavaMethod setting) {
        return setting.getAnnotationOfType("io.smallrye.config.WithDefault")
                .get("value")
                .orElseThrow()
                .toString();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
