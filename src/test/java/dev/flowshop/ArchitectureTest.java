package dev.flowshop;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.flowshop.domain.FlowShopSchedule;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.flowshop");

    /** The domain names these in annotations, so that no application has to register them. */
    private static final DescribedPredicate<HasName> JSON_BINDING = nameMatching("dev.flowshop.io.FlowShopJson.*");

    @ParameterizedTest
    @CsvSource({
        "kernel, jdk.incubator.vector",
        "search, dev.flowshop.kernel",
        "solver, dev.flowshop.kernel dev.flowshop.search dev.flowshop.domain ai.timefold.solver",
        "report, dev.flowshop.domain com.samskivert.mustache",
        "io, dev.flowshop.domain dev.flowshop.report dev.flowshop.check com.fasterxml org.apache.commons org.dhatim"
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
    void theDomainNeedsOnlyAnnotationsAndTheScore() {
        classes()
                .that()
                .resideInAPackage("dev.flowshop.domain")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "dev.flowshop.domain",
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
        String data = "FlowShopSchedule|ProductionLine|Job|Machine|BlockingRule|Objective";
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
                .accessTargetWhere(target(nameMatching("get(Timetable|Value|LowerBound|Gap|Score)|isOptimal"))
                        .and(targetOwner(type(FlowShopSchedule.class))))
                .check(SOURCE);
    }

    @Test
    void onlyTheSolverPackageTouchesTimefoldInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.flowshop.solver..")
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
    void packagesHaveNoCycles() {
        slices().matching("dev.flowshop.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage("dev.flowshop.domain"), JSON_BINDING)
                .check(SOURCE);
    }
}
