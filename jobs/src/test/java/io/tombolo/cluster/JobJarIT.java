package io.tombolo.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class JobJarIT {
    @Test
    void holdsNoClassOfFlinksCoreOrRocksDbOrTheBroker() throws IOException {
        Set<String> held = classes(FlinkProcesses.JOB_JAR);
        assertThat(held)
                .contains("io/tombolo/FlinkMain.class")
                .noneMatch(
                        name -> name.matches(
                                "(org/rocksdb|org/apache/flink/(runtime|core)|kafka|scala|io/tombolo/(kafka/broker|serve|table|sql)|org/apache/(calcite|flink/table)|org/eclipse/jetty)/.*"));
        try (Stream<Path> libraries = Files.list(FlinkProcesses.JOB_JAR.resolveSibling("lib/flink"))) {
            for (Path library : libraries.toList()) {
                assertThat(classes(library)).as("%s", library).noneMatch(held::contains);
            }
        }
    }

    /** A cluster's own copy of a class in Flink's packages would be loaded in place of the jar's. */
    @Test
    void holdsNothingInFlinksPackagesButItsStateProcessor() throws IOException {
        assertThat(classes(FlinkProcesses.JOB_JAR))
                .filteredOn(name -> name.startsWith("org/apache/flink/"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("org/apache/flink/state/"));
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toSet());
        }
    }
}
