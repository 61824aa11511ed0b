package dev.baton.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** By japicmp's judgement, a program written for the released API still compiles and links. */
@DisabledIfSystemProperty(named = "quick", matches = ".*")
class ReleasedApiTest {
    private static final File RELEASED = new File("src/test/resources/released/0.1/api.jar");
    private static final JavaClasses PUBLIC = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.baton.api", "dev.baton.spi");

    /** Today's classes, which a test may alter before they are compared. */
    private final ClassPool today = new ClassPool(true);

    @TempDir
    Path folder;

    @Test
    void nothingThatWasReleasedIsBroken() throws Exception {
        assertThat(breaks()).isEmpty();
    }

    @Test
    void aRemovedMethodAChangedOneAndANewDutyForPlugInsAreBreaks() throws Exception {
        CtClass planner = today.get("dev.baton.api.Planner");
        planner.removeMethod(planner.getDeclaredMethod("solve"));
        today.get("dev.baton.api.Plan")
                .getDeclaredMethod("timeSteps")
                .getMethodInfo()
                .setDescriptor("()J");
        CtClass rule = today.get("dev.baton.spi.VotingRule");
        rule.addMethod(new CtMethod(CtClass.voidType, "recount", new CtClass[0], rule));

        assertThat(breaks()).contains("solve(", "timeSteps()", "recount()");
    }

    @Test
    void aNewMethodOfAClassIsNoBreak() throws Exception {
        CtClass planner = today.get("dev.baton.api.Planner");
        planner.addMethod(CtNewMethod.make("public void pause() {}", planner));

        assertThat(breaks()).isEmpty();
    }

    /** The report on what is incompatible, or nothing. */
    private String breaks() throws Exception {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        List<JApiClass> broken = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(new JApiCmpArchive(RELEASED, "0.1"), new JApiCmpArchive(todaysJar(), "today"));
        // Leaves out the members that users cannot reach.
        new OutputFilter(options).filter(broken);
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
    }

    /** The two packages are in two modules, so no jar of the build has both. */
    private File todaysJar() throws Exception {
        Path file = folder.resolve("api.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (JavaClass type : PUBLIC) {
                jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                jar.write(today.get(type.getName()).toBytecode());
            }
        }
        return file.toFile();
    }
}
