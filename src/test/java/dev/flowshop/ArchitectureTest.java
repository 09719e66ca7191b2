package dev.flowshop;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.flowshop.domain.FlowShopSchedule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final int MOST_CLASSES_PER_PACKAGE = 21;
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.flowshop");

    /** The domain names these in annotations, so that no application has to register them. */
    private static final DescribedPredicate<HasName> JSON_BINDING = nameMatching("dev.flowshop.io.FlowShopJson.*");

    @ParameterizedTest
    @CsvSource({
        "shop, java",
        "cost, dev.flowshop.shop",
        "evaluation, dev.flowshop.shop",
        "general, dev.flowshop.shop dev.flowshop.evaluation",
        "nowait, dev.flowshop.shop dev.flowshop.evaluation",
        "kernel, dev.flowshop.evaluation dev.flowshop.shop jdk.incubator.vector com.sun.management",
        "bound, dev.flowshop.shop",
        "search, dev.flowshop.cost dev.flowshop.evaluation dev.flowshop.general"
                + " dev.flowshop.shop dev.flowshop.kernel dev.flowshop.nowait",
        "solver, dev.flowshop.cost dev.flowshop.evaluation dev.flowshop.shop dev.flowshop.kernel"
                + " dev.flowshop.general dev.flowshop.search dev.flowshop.domain ai.timefold.solver",
        "solver.timefold, ai.timefold.solver dev.flowshop.domain",
        "report, dev.flowshop.domain com.samskivert.mustache",
        "io, dev.flowshop.domain dev.flowshop.report dev.flowshop.check com.fasterxml org.apache.commons org.dhatim"
                + " javax.xml"
    })
    void aPackageUsesOnlyWhatLiesBelowIt(String name, String allowed) {
        String[] packages = Stream.of((allowed + " java org.jspecify dev.flowshop." + name).split(" "))
                .map(prefix -> prefix + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.flowshop." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(SOURCE);
    }

    @Test
    void theDomainUsesNeitherSearchNorSolver() {
        classes()
                .that()
                .resideInAPackage("dev.flowshop.domain..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "dev.flowshop.domain..",
                                "dev.flowshop.shop..",
                                "dev.flowshop.cost",
                                "dev.flowshop.bound",
                                "java..",
                                "org.jspecify..",
                                "ai.timefold.solver.core.api.domain..",
                                "ai.timefold.solver.core.api.score..",
                                "com.fasterxml.jackson.databind..")
                        .or(JSON_BINDING)
                        .or(nameMatching("\\[.")))
                .check(SOURCE);
    }

    @Test
    void theCheckerTakesOnlyDataFromTheRestOfTheProject() {
        String data = "FlowShopSchedule|ProductionLine|Station|ProcessingTime|PinnedGroup|Job|Machine|BlockingRule"
                + "|Objective|CostKind|FamilyPair|Shift|Break|TimeAxis|Unit";
        classes()
                .that()
                .resideInAPackage("dev.flowshop.check..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("dev.flowshop.check..", "java..", "org.jspecify..")
                        .or(nameMatching("(\\[L)?dev.flowshop.domain.(" + data + ");?"))
                        .or(nameMatching("\\[.")))
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("dev.flowshop.check..")
                .should()
                .accessTargetWhere(
                        target(nameMatching("get(Timetable|Value|LowerBound|Gap|Score)|is(Optimal|ProvedInfeasible)"))
                                .and(targetOwner(type(FlowShopSchedule.class))))
                .check(SOURCE);
    }

    @Test
    void onePackageTouchesTimefoldInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.flowshop.solver.timefold..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..impl..")
                .check(SOURCE);
    }

    @Test
    void oneClassTouchesTheVectorApi() {
        noClasses()
                .that()
                .doNotHaveSimpleName("VectorLanes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(SOURCE);
    }

    @Test
    void noDependencyHidesBehindAServiceLoaderOrReflection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("java.util.ServiceLoader")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.flowshop.solver.timefold..")
                // These look for the classes that a user's XML names, and for an optional library.
                .and()
                .haveNameNotMatching(".*[.](ClassNameCheck|CustomPropertyCheck|WorkbookLibraries)")
                .should()
                .accessTargetWhere(
                        target(nameMatching("setAccessible|forName|privateLookupIn|get(Declared)?(Method|Field)s?"))
                                .and(targetOwner(resideInAnyPackage("java.lang.."))))
                .check(SOURCE);
    }

    @Test
    void noPackageIsCrowded() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            Map<Path, Long> counts = files.filter(ArchitectureTest::isMovableClass)
                    .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
            assertThat(counts)
                    .isNotEmpty()
                    .allSatisfy((folder, count) -> assertThat(count)
                            .as("classes in %s", folder)
                            .isLessThanOrEqualTo(MOST_CLASSES_PER_PACKAGE));
        }
    }

    /** A public class of the API has to stay in its package. */
    private static boolean isMovableClass(Path file) {
        String name = Path.of("src/main/java").relativize(file).toString().replace(File.separatorChar, '.');
        if (!name.matches(".*[.][A-Z]\\w*[.]java")) {
            return false;
        }
        JavaClass type = SOURCE.get(name.substring(0, name.length() - ".java".length()));
        return !type.getPackageName().matches("dev.flowshop.(domain|solver|io|benchmark)")
                || !type.getModifiers().contains(JavaModifier.PUBLIC);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.flowshop.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage("dev.flowshop.domain"), JSON_BINDING)
                .check(SOURCE);
    }
}
