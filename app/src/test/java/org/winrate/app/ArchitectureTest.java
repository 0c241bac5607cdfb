package org.winrate.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.winrate");

    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("front")
                .definedBy("..app.cli..", "..app.web..")
                .layer("render")
                .definedBy("..app.render..")
                .layer("analysis")
                .definedBy("..app.analysis..")
                .layer("input")
                .definedBy("..app.input..")
                .layer("report")
                .definedBy("..app.report..")
                .whereLayer("front")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("render")
                .mayOnlyBeAccessedByLayers("front")
                .whereLayer("analysis")
                .mayOnlyBeAccessedByLayers("front")
                .whereLayer("input")
                .mayOnlyBeAccessedByLayers("front", "analysis")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.winrate.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theAppUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("..app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.winrate.internal..")
                .check(CLASSES);
    }

    @Test
    void theCoreDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..app..", "..records..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .check(CLASSES);
    }
}
