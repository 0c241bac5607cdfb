package org.winrate.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.winrate.app.parameter.Arguments;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.winrate");

    @Test
    void dataFlowsOneWay() {
        assertEachUsesOnlyThoseAfterIt(
                "..app.cli..",
                "..app.web..",
                "..app.render..",
                "..app.analysis..",
                "..app.command..",
                "..app.charts..",
                "..app.parameter..",
                "..app.report..",
                "..app.problem..");
        assertEachUsesOnlyThoseAfterIt(
                "..correct.words..", "..correct.finding..", "..correct.source..", "..correct.question..");
        assertEachUsesOnlyThoseAfterIt(
                "org.winrate.records",
                "..records.engine..",
                "..records.trial..",
                "..records.layout..",
                "..records.format..",
                "..records.cell..",
                "..records.common..",
                "..records.match..",
                "..records.arms..",
                "..records.remark..");
        assertEachUsesOnlyThoseAfterIt(
                "..internal.transform..",
                "..internal.pass..",
                "..internal.toss..",
                "..internal.run..",
                "org.winrate.rule",
                "..internal.structure..",
                "..internal.numeric..");
        noClasses()
                .that()
                .resideInAPackage("..app.render..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..app.analysis..", "..app.parameter..")
                .check(CLASSES);
    }

    private static void assertEachUsesOnlyThoseAfterIt(String... packages) {
        for (int i = 1; i < packages.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOf(packages, i))
                    .check(CLASSES);
        }
    }

    @Test
    void noTwoTopLevelTypesShareAName() {
        Map<String, List<String>> typesByName = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertThat(typesByName).containsKeys("StoppingRule", "RecordReader", "Report");
        assertThat(typesByName.values().stream().filter(types -> types.size() > 1))
                .isEmpty();
    }

    @Test
    void findingsAreNotWorded() {
        noClasses()
                .that()
                .resideInAPackage("..correct.finding..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..app.problem..", "..app.report..", "..app.charts..")
                .check(CLASSES);
    }

    @Test
    void anAnalysisKeepsNoArguments() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("..app.analysis..", "..app.command..")
                .should()
                .haveRawType(Arguments.class)
                .check(CLASSES);
    }

    /** The page serves what {@code Commands} lists, and any web page can send it a request. */
    @Test
    void onlyTheTerminalCanStartAProgram() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..app.cli..", "..analysis.live..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..app.cli..", "..analysis.live..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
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
                .resideInAnyPackage(
                        "org.winrate.internal..",
                        "..records.engine..",
                        "..records.trial..",
                        "..records.layout..",
                        "..records.format..",
                        "..records.cell..",
                        "..records.common..")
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
