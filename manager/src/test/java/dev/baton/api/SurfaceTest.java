package dev.baton.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.baton.manager.solve.Solver;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a user's compiler sees of the API names only the API and the JDK. */
class SurfaceTest {
    private static final Set<String> PUBLIC = Set.of("dev.baton.api", "dev.baton.spi");

    @Test
    void noSignatureNamesAnInternalTypeOrALibrarys() {
        List<JavaClass> api = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/")).importPackages(PUBLIC).stream()
                        .filter(SurfaceTest::isVisible)
                        .toList();

        assertThat(api).extracting(JavaClass::getSimpleName).contains("Planner", "Step", "VotingRule");
        assertThat(api).allSatisfy(type -> assertThat(strangersIn(type)).isEmpty());
    }

    @Test
    void theSameSearchFindsThemInAnInternalClass() {
        assertThat(strangersIn(new ClassFileImporter().importClass(Solver.class)))
                .contains("dev.baton.manager.solve.Request");
    }

    @Test
    void theLibraryBringsNoSettingsForTheLog() {
        Stream<URL> settings = Stream.of(
                        "simplelogger.properties", "logback.xml", "log4j2.properties", "logging.properties")
                .flatMap(Planner.class.getClassLoader()::resources);

        // japicmp has settings of its own, and only tests depend on it.
        assertThat(settings).allMatch(file -> file.getPath().contains("/japicmp-"));
    }

    private static List<String> strangersIn(JavaClass type) {
        Stream<JavaClass> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .map(JavaType::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        Stream<JavaClass> declared = type.getMembers().stream()
                .filter(SurfaceTest::isVisible)
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        Stream<JavaClass> thrown = type.getCodeUnits().stream()
                .filter(SurfaceTest::isVisible)
                .flatMap(code -> code.getExceptionTypes().stream());
        return Stream.of(inherited, declared, thrown)
                .flatMap(types -> types)
                .filter(named -> !named.isPrimitive() && !named.getPackageName().startsWith("java."))
                .filter(named -> !(PUBLIC.contains(named.getPackageName()) && isVisible(named)))
                .map(JavaClass::getName)
                .toList();
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
