package io.parley.acceptance.gateway;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.parley.acceptance.support.Launcher;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The public routes of a service, read from the JAX-RS annotations of its compiled classes. */
final class ServedRoutes {
    private static final String JAX_RS = "jakarta.ws.rs.";
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private ServedRoutes() {}

    static List<String> of(String module) {
        return new ClassFileImporter()
                .importPath(Launcher.ROOT.resolve(module).resolve("target/classes")).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(ServedRoutes::routesOf)
                        .filter(route -> !route.contains(" /internal/"))
                        .distinct()
                        .toList();
    }

    /** Such as {@code GET /channels/{}}: the names of parameters are each side's own affair. */
    static String route(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " "
                + path.replaceAll("\\{[^}]*}", "{}").replaceAll("/+", "/").replaceAll("(?<=.)/$", "");
    }

    private static Stream<String> routesOf(JavaMethod handler) {
        return METHODS.stream()
                .filter(method -> handler.isAnnotatedWith(JAX_RS + method))
                .map(method -> route(method, pathOf(handler.getOwner()) + pathOf(handler)));
    }

    private static String pathOf(HasAnnotations<?> element) {
        return element.tryGetAnnotationOfType(JAX_RS + "Path")
                .flatMap(path -> path.get("value"))
                .map(path -> "/" + path)
                .orElse("");
    }
}
