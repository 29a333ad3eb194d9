package io.parley.acceptance.support;

import io.parley.launcher.files.Lock;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import org.junit.jupiter.api.parallel.ResourceLocksProvider;

/** Classes run by name, the isolated ones after the others. Last come those that judge the run, restart it all, and need workspaces. */
public final class RunOrder implements ClassOrderer {
    private static final List<String> LAST = List.of(
            "io.parley.acceptance.aftermath", "io.parley.acceptance.lifecycle", "io.parley.acceptance.workspaces");

    @Override
    public void orderClasses(ClassOrdererContext context) {
        Comparator<Class<?>> order = Comparator.<Class<?>>comparingInt(test -> LAST.indexOf(test.getPackageName()))
                .thenComparing(Class::getName);
        context.getClassDescriptors().sort(Comparator.comparing(ClassDescriptor::getTestClass, order));
    }

    /** JUnit runs the tests of a class that holds a lock on one thread. */
    public static final class OneTestAtATime implements ResourceLocksProvider {
        @Override
        public Set<Lock> provideForClass(Class<?> test) {
            return Set.of(new Lock(test.getName()));
        }
    }
}
