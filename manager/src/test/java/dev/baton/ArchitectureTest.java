package dev.baton;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Holds all the modules to the layout that the architecture and each package's description state. */
@AnalyzeClasses(packages = "dev.baton", importOptions = ArchitectureTest.Handwritten.class)
class ArchitectureTest {
    /** The manager's top packages, from the bottom up. Each may import those on earlier lines. */
    private static final List<String> MANAGER_LAYERS = List.of(
            "manager.text",
            "manager.task manager.drawing",
            "manager.plan manager.trace",
            "manager.network",
            "manager.solve",
            "manager.lab manager.console api",
            "manager.cli");

    /** Each package outside the manager, and those of Baton's that it may import. */
    private static final String IMPORTS = """
            broker:
            spi:
            agent.language.syntax:
            agent.language: agent.language.syntax
            agent.language.reader: agent.language agent.language.syntax
            agent.plan:
            agent.ints:
            agent.sharing: agent.ints agent.language..
            agent.quantity: agent.language
            agent.task.lifted: agent.sharing agent.ints agent.language
            agent.task: schema agent.task.lifted agent.quantity agent.sharing agent.ints agent.language..
            agent.message.packet: agent.ints schema
            agent.message: agent.message.packet agent.plan agent.ints schema
            agent.protocol: agent.quantity agent.message agent.task agent.sharing agent.plan agent.ints schema
            agent.graph: BASE agent.language..
            agent.diagnosis: schema agent.graph agent.quantity agent.task agent.sharing agent.ints agent.language..
            agent.refine.partial: BASE
            agent.refine.utility: BASE agent.graph agent.refine.partial
            agent.refine: BASE agent.graph agent.refine.. agent.forward.state agent.forward.finish agent.language.syntax spi
            agent.forward.state: BASE agent.graph agent.language
            agent.forward.time: BASE agent.forward.state
            agent.forward.heuristic: BASE agent.graph agent.forward.state
            agent.forward.search: BASE agent.graph agent.forward.state agent.forward.time agent.forward.heuristic
            agent.forward.auction: BASE agent.graph agent.forward.state agent.forward.time agent.forward.heuristic agent.forward.search
            agent.forward.finish: BASE agent.forward.state agent.forward.time
            agent.forward: BASE agent.graph agent.forward..
            agent: BASE agent.graph agent.diagnosis agent.refine agent.forward agent.language.. spi
            agent.privacy: BASE agent.message.packet agent agent.graph agent.diagnosis agent.language..
            agent.transport: agent.language.syntax schema
            agent.hosting: agent.privacy agent.transport agent.protocol agent.language.. schema
            """.replace(
                    "BASE",
                    "agent.protocol agent.message agent.task agent.quantity agent.sharing agent.plan agent.ints schema");

    private static final int MOST_TOP_PACKAGES = 11;
    private static final int MOST_FILES_IN_A_PACKAGE = 30;

    private static final String[] PLANNING = packages(
            "agent agent.ints agent.sharing agent.quantity agent.task.. agent.message.. agent.protocol agent.graph agent.diagnosis"
                    + " agent.refine.. agent.forward.. agent.plan agent.privacy");

    private static final Set<String> UNREPEATABLE_CALLS = Set.of(
            "currentTimeMillis", "nanoTime", "getenv", "identityHashCode", "random", "parallel", "parallelStream");

    /** Leaves out tests, and the classes that are generated from the schemas. */
    static final class Handwritten implements ImportOption {
        @Override
        public boolean includes(Location location) {
            return !location.contains("/test-classes/") && !location.contains("/dev/baton/schema/");
        }
    }

    @ArchTest
    static void theManagersLayersImportDownwards(JavaClasses code) {
        List<String> below = new ArrayList<>(List.of("agent..", "broker", "schema", "spi"));
        for (String layer : MANAGER_LAYERS) {
            List<String> groups =
                    Stream.of(layer.split(" ", -1)).map(name -> name + "..").toList();
            groups.forEach(group -> importsOnly(group, String.join(" ", below)).check(code));
            below.addAll(groups);
        }
        classes().should().resideInAnyPackage(packages(String.join(" ", below))).check(code);
    }

    @ArchTest
    static void theAgentsImportsGoOneWay(JavaClasses code) {
        Map<String, String> allowed =
                IMPORTS.lines().map(line -> line.split(": ?", -1)).collect(toMap(line -> line[0], line -> line[1]));

        allowed.forEach((name, imports) -> importsOnly(name, imports).check(code));
        classes()
                .that()
                .resideOutsideOfPackages(packages("manager.. api"))
                .should()
                .resideInAnyPackage(packages(String.join(" ", allowed.keySet())))
                .check(code);
    }

    @ArchTest
    static void theValidatorSharesNoCodeWithTheSearch(JavaClasses code) {
        importsOnly("manager.task.world", "agent.language..").check(code);
        importsOnly("manager.plan.validation", "manager.task.world agent.language.. agent.plan")
                .check(code);
    }

    @ArchTest
    static final ArchRule THE_AUDIT_SHARES_NO_CODE_WITH_THE_GATE =
            importsOnly("manager.trace.audit", "manager.trace manager.task manager.text agent.language..");

    @ArchTest
    static final ArchRule THE_MANAGER_LEAVES_THE_SEARCH_TO_THE_AGENTS = noClasses()
            .that()
            .resideInAnyPackage(packages("manager.. api"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages("agent.graph.. agent.refine.. agent.forward.."));

    @ArchTest
    static void theManagerHasFewTopPackages(JavaClasses code) {
        assertThat(code.getPackage("dev.baton.manager").getSubpackages()).hasSizeLessThanOrEqualTo(MOST_TOP_PACKAGES);
    }

    @ArchTest
    static void eachPackageIsSmallAndDescribed(JavaClasses unused) throws IOException {
        Map<String, List<String>> files = sourceFiles().stream()
                .collect(groupingBy(file -> file.getParent().toString(), mapping(ArchitectureTest::name, toList())));

        assertThat(files)
                .allSatisfy((folder, names) -> assertThat(names).as(folder).contains("package-info"));

        assertThat(files)
                .allSatisfy((folder, names) ->
                        assertThat(names).as(folder).hasSizeLessThanOrEqualTo(MOST_FILES_IN_A_PACKAGE));
    }

    @ArchTest
    static void noInternalClassNameOccursTwice(JavaClasses code) {

        assertThat(code.that(resideOutsideOfPackages(packages("api spi"))).stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @ArchTest
    static final ArchRule ONLY_CODECS_AND_THE_GATE_KNOW_THE_WIRE_FORM = noClasses()
            .that()
            .resideOutsideOfPackages(packages("agent.message.. agent.privacy"))
            .and()
            .doNotHaveSimpleName("MessageDecoder")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Packet.class, Statement.class);

    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching("dev.baton.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule FEW_PACKAGES_KNOW_THAT_A_BROKER_EXISTS = noClasses()
            .that()
            .resideOutsideOfPackages(packages("agent.transport broker manager.network.dispatch manager.network.local"
                    + " manager.network.pool manager.network.client"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "jakarta.jms..", "org.apache.activemq..", "org.apache.camel..", "org.springframework..");

    @ArchTest
    static final ArchRule ONLY_THE_GATE_WRITES_ENVELOPES = noClasses()
            .that()
            .doNotHaveSimpleName("PrivacyGate")
            .should()
            .accessTargetWhere(describe(
                    "makes an envelope",
                    access -> access.getTargetOwner().getName().equals("dev.baton.schema.Envelope")
                            && Set.of("<init>", "newBuilder").contains(access.getName())));

    @ArchTest
    static final ArchRule PLANNING_HAS_NO_CLOCK_SOCKET_FILE_OR_THREAD = noClasses()
            .that()
            .resideInAnyPackage(PLANNING)
            .should()
            .dependOnClassesThat(resideInAnyPackage(
                            "java.time..",
                            "java.net..",
                            "java.io..",
                            "java.nio..",
                            "java.security..",
                            "java.util.concurrent")
                    .and(describe("are no mere signal", type -> !type.isEquivalentTo(CancellationException.class)))
                    .or(belongToAnyOf(Thread.class, Runtime.class, Date.class, Timer.class)));

    @ArchTest
    static final ArchRule PLANNING_IS_REPEATABLE = noClasses()
            .that()
            .resideInAnyPackage(PLANNING)
            .should()
            .accessTargetWhere(describe(
                    "differs from run to run",
                    access -> access instanceof JavaCodeUnitAccess<?> call && isUnrepeatable(call)));

    @ArchTest
    static final ArchRule STATIC_FIELDS_ARE_FINAL = fields().that()
            .areStatic()
            .and()
            .doNotHaveModifier(JavaModifier.SYNTHETIC)
            .should()
            .beFinal();

    @ArchTest
    static final ArchRule STATIC_FIELDS_HOLD_NOTHING_THAT_IS_MADE_TO_CHANGE = noFields()
            .that()
            .areStatic()
            .should()
            .haveRawType(resideInAnyPackage("java.util.concurrent..", "com.carrotsearch.hppc..")
                    .or(belongToAnyOf(ThreadLocal.class, StringBuilder.class, BitSet.class))
                    .or(assignableTo(RandomGenerator.class)));

    @ArchTest
    static final ArchRule STATIC_COLLECTIONS_ARE_IMMUTABLE = noClasses()
            .should()
            .callConstructorWhere(describe(
                    "makes a mutable collection for a static field",
                    call -> call.getOrigin().getName().equals("<clinit>")
                            && isCollection(call.getTargetOwner())
                            && call.getOriginOwner().getFields().stream()
                                    .anyMatch(field -> field.getModifiers().contains(JavaModifier.STATIC)
                                            && isCollection(field.getRawType()))));

    private static ArchRule importsOnly(String importer, String imports) {
        return classes()
                .that()
                .resideInAnyPackage(packages(importer))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages((importer + " " + imports).strip()))
                        .or(resideOutsideOfPackage("dev.baton..")));
    }

    private static List<Path> sourceFiles() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("agent-runtime", "broker-config", "manager")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources;
    }

    private static String name(Path source) {
        return source.getFileName().toString().replace(".java", "");
    }

    private static boolean isCollection(JavaClass type) {
        return type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
    }

    private static boolean isUnrepeatable(JavaCodeUnitAccess<?> call) {
        String owner = call.getTargetOwner().getName();
        List<JavaClass> parameters = call.getTarget().getRawParameterTypes();
        boolean unseeded = (owner.endsWith("Random") && call.getName().equals("<init>") && parameters.isEmpty())
                || (call.getName().equals("shuffle") && parameters.size() == 1)
                || call.getName().equals("randomUUID");
        return owner.startsWith("java.") && (unseeded || UNREPEATABLE_CALLS.contains(call.getName()));
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> "dev.baton." + name)
                .toArray(String[]::new);
    }
}
