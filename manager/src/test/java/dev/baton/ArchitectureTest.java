package dev.baton;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;

/** Holds all the modules to the layout that the architecture and each package's description state. */
@AnalyzeClasses(packages = "dev.baton", importOptions = ArchitectureTest.Handwritten.class)
class ArchitectureTest {
    /** Each package, and those of Baton's that it may import. */
    private static final String IMPORTS = """
            broker:
            spi:
            agent.language:
            agent.plan:
            agent.task: agent.language
            agent.protocol: agent.task schema
            agent.graph: agent.language agent.task agent.protocol schema
            agent.diagnosis: agent.language agent.task agent.graph
            agent.refine: agent.task agent.protocol agent.graph schema spi
            agent.forward: agent.plan agent.task agent.protocol agent.graph schema
            agent: agent.diagnosis agent.language agent.task agent.protocol agent.graph agent.refine agent.forward schema spi
            agent.communication: agent agent.diagnosis agent.graph agent.language agent.task agent.protocol schema
            manager.chart:
            manager.csv: agent.language
            manager.input: agent.language schema
            manager.validation: agent.language agent.plan
            manager.diagnosis: manager.input manager.validation agent.communication agent.diagnosis agent.language agent.task
            manager.trace: agent.communication agent.language broker schema
            manager.replay: manager.input manager.trace agent.communication agent.language agent.protocol schema
            manager.audit: manager.input manager.trace agent.language
            manager.network: manager.trace agent.protocol agent.communication agent.language broker schema
            manager.pool: manager.solve manager.trace manager.network agent.communication agent.language broker schema
            manager.client: manager.trace broker manager.network agent.communication agent.language schema
            manager.processes: manager.trace manager.client manager.network manager.pool agent.communication broker schema
            manager.solve: manager.diagnosis manager.trace manager.client manager.input manager.network manager.validation \
            agent.communication agent.language agent.plan broker schema
            manager.bench: manager.chart manager.csv manager.input manager.network manager.processes \
            manager.validation agent.language
            manager.report: manager.audit manager.replay manager.trace manager.bench manager.input manager.solve manager.validation agent.language agent.plan broker schema
            manager.picture: manager.chart manager.report manager.solve agent.plan schema
            manager.negotiation: manager.network manager.picture manager.replay manager.report manager.trace \
            agent.communication agent.language agent.plan schema
            manager.console: manager.input manager.negotiation manager.network manager.picture manager.pool \
            manager.report manager.solve manager.trace manager.validation \
            agent.communication agent.language agent.plan broker schema
            manager.operations: manager.network manager.pool broker schema
            manager.generate: agent.language
            manager.experiment: manager.chart manager.csv manager.generate manager.input manager.network manager.report \
            manager.solve agent.language agent.plan broker schema
            api: manager.client manager.input manager.network manager.report manager.solve manager.validation \
            agent.communication agent.language agent.plan broker schema
            manager.cli: manager.diagnosis manager.console manager.experiment manager.generate \
            manager.audit manager.replay manager.trace manager.picture manager.bench manager.operations manager.input manager.network manager.report manager.solve manager.validation \
            manager.client manager.pool manager.processes agent.communication agent.language agent.plan broker schema
            """;

    private static final String[] PLANNING = packages(
            "agent agent.task agent.protocol agent.graph agent.diagnosis agent.refine agent.forward agent.plan");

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
    static void importsGoOneWay(JavaClasses code) {
        Map<String, String[]> allowed = new LinkedHashMap<>();
        IMPORTS.lines().map(line -> packages(line.replace(":", ""))).forEach(names -> allowed.put(names[0], names));

        assertThat(code.stream().map(JavaClass::getPackageName).distinct()).hasSameElementsAs(allowed.keySet());
        allowed.forEach((name, imports) -> classes()
                .that()
                .resideInAPackage(name)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(imports).or(resideOutsideOfPackage("dev.baton..")))
                .check(code));
    }

    @ArchTest
    static final ArchRule PACKAGES_FORM_NO_CYCLE =
            slices().matching("dev.baton.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule FEW_PACKAGES_KNOW_THAT_A_BROKER_EXISTS = noClasses()
            .that()
            .resideOutsideOfPackages(packages("agent.communication manager.network manager.pool manager.client broker"))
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
