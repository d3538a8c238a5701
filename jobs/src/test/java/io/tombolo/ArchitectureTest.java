package io.tombolo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.tombolo.cli.Command;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.flink.state.rocksdb.RocksDBOptionsFactory;
import org.junit.jupiter.api.Test;

/** Holds the directions in which the modules may depend on each other and on the large libraries. */
class ArchitectureTest {
    private static final String[] CONFIG = packages("config");
    private static final String[] ENGINE = packages("engine");
    private static final String[] ALGORITHMS = packages("algorithms");
    private static final String[] DYNAMIC = packages("dynamic");
    private static final String[] STATE = packages("state");
    private static final String[] OPERATORS = packages("loop", "keyed", "api");
    private static final String[] FORMATS = packages("formats");
    private static final String[] KAFKA = packages("kafka");
    private static final String[] SERVE = packages("serve");
    private static final String[] TABLE = packages("table", "sql");
    private static final String[] JOBS = {
        "io.tombolo",
        "io.tombolo.cli..",
        "io.tombolo.failure..",
        "io.tombolo.input..",
        "io.tombolo.cluster..",
        "io.tombolo.batch..",
        "io.tombolo.stream..",
        "io.tombolo.report.."
    };

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("/test/"))
            .importPackages("io.tombolo");

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("config")
                .definedBy(CONFIG)
                .layer("engine")
                .definedBy(ENGINE)
                .layer("dynamic")
                .definedBy(DYNAMIC)
                .layer("algorithms")
                .definedBy(ALGORITHMS)
                .layer("state")
                .definedBy(STATE)
                .layer("operators")
                .definedBy(OPERATORS)
                .layer("formats")
                .definedBy(FORMATS)
                .layer("kafka")
                .definedBy(KAFKA)
                .layer("serve")
                .definedBy(SERVE)
                .layer("table")
                .definedBy(TABLE)
                .layer("jobs")
                .definedBy(JOBS)
                .whereLayer("config")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("algorithms")
                .mayOnlyAccessLayers("engine")
                .whereLayer("dynamic")
                .mayOnlyAccessLayers("engine", "algorithms")
                .whereLayer("state")
                .mayOnlyAccessLayers("engine")
                .whereLayer("operators")
                .mayOnlyAccessLayers("engine", "algorithms", "dynamic", "state")
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine")
                .whereLayer("serve")
                .mayOnlyAccessLayers("engine", "kafka")
                .whereLayer("table")
                .mayOnlyAccessLayers("operators")
                .whereLayer("kafka")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void flinkStaysOutOfTheModulesBelowTheOperators() {
        for (String[] module : new String[][] {CONFIG, ENGINE, ALGORITHMS, DYNAMIC, STATE, FORMATS, SERVE}) {
            noClasses()
                    .that()
                    .resideInAnyPackage(module)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.apache.flink..")
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheStateModuleTheServersIndexAndFlinksOptionsFactoryUseRocksDb() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("state", "serve.index"))
                .and()
                .areNotAssignableTo(RocksDBOptionsFactory.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.rocksdb..")
                .check(CLASSES);
    }

    @Test
    void onlyTheKafkaModuleTheStreamJobAndTheServersFollowerUseKafka() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("kafka", "stream", "serve.follow"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "kafka..")
                .check(CLASSES);
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("io.tombolo.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A query nested in a command is no command itself, so this holds for it too. */
    @Test
    void onlyTheClientUsesTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.tombolo", "io.tombolo.cli")
                .and()
                .areNotAssignableTo(Command.class)
                .and()
                .haveNameNotMatching(".*\\.(BatchJob|DemoReader|(Serve|Sql)Command.Running)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.tombolo.cli")
                .check(CLASSES);
    }

    private static String[] packages(String... names) {
        return Arrays.stream(names).map(name -> "io.tombolo." + name + "..").toArray(String[]::new);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<JavaClass> api = CLASSES.stream()
                .filter(type -> type.getPackageName().matches("io.tombolo.(api|table)") && isVisible(type))
                .toList();
        List<JavaType> shown = new ArrayList<>();
        for (JavaClass type : api) {
            type.getSuperclass().ifPresent(shown::add);
            shown.addAll(type.getInterfaces());
            type.getMembers().stream()
                    .filter(ArchitectureTest::isVisible)
                    .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
        }
        assertThat(api)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "BoundedGraph",
                        "Edge",
                        "Membership",
                        "Bridge",
                        "ChangingGraph",
                        "Update",
                        "ComponentChange",
                        "BridgeChange",
                        "GraphTables");
        assertThat(shown.stream().flatMap(type -> type.getAllInvolvedRawTypes().stream()))
                .filteredOn(type -> !type.isPrimitive() && !type.getName().matches("(java|org.apache.flink)\\..*"))
                .isNotEmpty()
                .isSubsetOf(api);
    }

    private static boolean isVisible(HasModifiers element) {
        return !Collections.disjoint(element.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))
                && !(element instanceof JavaClass type
                        && type.getEnclosingClass()
                                .filter(outer -> !isVisible(outer))
                                .isPresent());
    }
}
