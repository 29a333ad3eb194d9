package io.parley.acceptance.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.parley.acceptance.support.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The direction of dependencies, read from every module's compiled classes. */
class DependenciesTest {
    /** A call goes only rightwards. */
    private static final List<String> SERVICES = List.of(
            "gateway",
            "compat",
            "streaming",
            "notifications",
            "channels",
            "messages",
            "posts",
            "markers",
            "files",
            "auth");

    /** A library uses only those before it. */
    private static final List<String> LIBRARIES = List.of(
            "realm",
            "model",
            "text",
            "events",
            "topics",
            "views",
            "runtime",
            "clients",
            "http",
            "persistence",
            "search",
            "content",
            "journal");

    private static final JavaClasses CLASSES = importClasses();

    static List<String> services() {
        return SERVICES;
    }

    @ParameterizedTest
    @MethodSource("services")
    void nothingElseUsesAServicesClasses(String service) {
        assertThat(CLASSES).anyMatch(type -> type.getPackageName().startsWith("io.parley." + service));
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf(service))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(packageOf(service))
                .check(CLASSES);
    }

    @ParameterizedTest
    @MethodSource("services")
    void aServiceCallsOnlyThoseToItsRight(String service) {
        List<String> called = CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith("io.parley." + service))
                .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                .filter(access -> access.getTargetOwner().getName().equals("io.parley.clients.ServiceName"))
                .map(access -> access.getName().toLowerCase(Locale.ROOT))
                .toList();

        assertThat(CLASSES.contain("io.parley.clients.ServiceName")).isTrue();
        assertThat(called).isSubsetOf(SERVICES.subList(SERVICES.indexOf(service) + 1, SERVICES.size()));
    }

    @ParameterizedTest
    @FieldSource("LIBRARIES")
    void aLibraryUsesOnlyThoseBeforeIt(String library) {
        List<String> later = LIBRARIES.subList(LIBRARIES.indexOf(library) + 1, LIBRARIES.size());

        noClasses()
                .that(areIn(List.of(library)))
                .should()
                .dependOnClassesThat(areIn(later))
                .check(CLASSES);
    }

    @Test
    void rulesAndShapesHoldNoFramework() {
        noClasses()
                .that(areIn(LIBRARIES.subList(0, LIBRARIES.indexOf("runtime"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "io.quarkus..", "io.smallrye..", "io.vertx..", "org.hibernate..")
                .check(CLASSES);
    }

    @Test
    void resourcesLeaveTheDatabaseToStores() {
        noClasses()
                .that()
                .areAnnotatedWith("jakarta.ws.rs.Path")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx.mutiny.sqlclient..", "org.hibernate..", "io.quarkus.hibernate..")
                .check(CLASSES);
    }

    /** There {@code PoolDeadlockGuard} sees it, and refuses to let its holder wait for a second. */
    @Test
    void onlyTheDatabaseLibraryTakesAConnection() {
        List<String> takers = CLASSES.stream()
                .filter(type -> !type.getPackageName().startsWith("io.parley.persistence"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner()
                        .getName()
                        .matches(".*\\.(sqlclient\\.(Pool|SqlClient)|Panache|Mutiny\\$SessionFactory)"))
                .filter(call -> call.getName().matches("with.*|open.*|getConnection|query|preparedQuery"))
                .map(call -> call.getDescription())
                .toList();

        assertThat(takers).isEmpty();
    }

    @Test
    void nothingWaitsOnAnEventLoop() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.smallrye\\.mutiny\\.groups\\.UniAwait.*")
                .check(CLASSES);
    }

    private static DescribedPredicate<JavaClass> areIn(List<String> libraries) {
        return DescribedPredicate.describe(
                "are in " + libraries,
                type -> type.getSource()
                        .filter(source -> libraries.stream()
                                .anyMatch(name -> source.getUri().toString().contains("/libs/" + name + "/target/")))
                        .isPresent());
    }

    private static String packageOf(String module) {
        return "io.parley." + module + "..";
    }

    private static JavaClasses importClasses() {
        Stream<String> services =
                SERVICES.stream().map(name -> Files.exists(Launcher.ROOT.resolve(name)) ? name : name + "-service");
        List<Path> folders = Stream.concat(services, LIBRARIES.stream().map(name -> "libs/" + name))
                .map(module -> Launcher.ROOT.resolve(module).resolve("target/classes"))
                .toList();
        return new ClassFileImporter().importPaths(folders);
    }
}
