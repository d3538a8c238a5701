package io.tombolo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.apache.flink.state.rocksdb.RocksDBOptionsFactory;
import org.junit.jupiter.api.Test;

/** Holds the directions in which the modules may depend on each other and on the large libraries. */
class ArchitectureTest {
    private static final String[] CONFIG = packages("config");
    private static final String[] ALGORITHMS = packages(
            "ids",
            "model",
            "primitives",
            "ingest",
            "graph",
            "components",
            "connectivity",
            "trees",
            "generate",
            "analysis");
    private static final String[] STATE = packages("state");
    private static final String[] OPERATORS = packages("loop", "keyed", "api");
    private static final String[] FORMATS = packages("formats");
    private static final String[] KAFKA = packages("kafka");
    private static final String[] JOBS = {
        "io.tombolo",
        "io.tombolo.cli..",
        "io.tombolo.cluster..",
        "io.tombolo.batch..",
        "io.tombolo.stream..",
        "io.tombolo.report.."
    };

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.tombolo");

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("config")
                .definedBy(CONFIG)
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
                .layer("jobs")
                .definedBy(JOBS)
                .whereLayer("config")
                .mayNotAccessAnyLayer()
                .whereLayer("algorithms")
                .mayNotAccessAnyLayer()
                .whereLayer("state")
                .mayOnlyAccessLayers("algorithms")
                .whereLayer("operators")
                .mayOnlyAccessLayers("algorithms", "state")
                .whereLayer("formats")
                .mayOnlyAccessLayers("algorithms")
                .whereLayer("kafka")
                .mayOnlyAccessLayers("algorithms")
                .check(CLASSES);
    }

    @Test
    void flinkStaysOutOfTheModulesBelowTheOperators() {
        for (String[] module : new String[][] {CONFIG, ALGORITHMS, STATE, FORMATS}) {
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
    void onlyTheStateModuleAndFlinksOptionsFactoryUseRocksDb() {
        noClasses()
                .that()
                .resideOutsideOfPackages(STATE)
                .and()
                .areNotAssignableTo(RocksDBOptionsFactory.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.rocksdb..")
                .check(CLASSES);
    }

    @Test
    void onlyTheKafkaModuleAndTheStreamJobUseKafka() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("kafka", "stream"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "kafka..")
                .check(CLASSES);
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("io.tombolo.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    private static String[] packages(String... names) {
        return Arrays.stream(names).map(name -> "io.tombolo." + name + "..").toArray(String[]::new);
    }
}
