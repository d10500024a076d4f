package diagonal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("diagonal");

    @Test
    void dependenciesPointTowardsTheCore() {
        List<String> layers = Stream.of("core", "study", "valuation", "exhibit", "io", "cli", "ui")
                .map(name -> "diagonal." + name + "..")
                .toList();
        for (int k = 0; k < layers.size() - 1; k++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(k))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(k + 1, layers.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("diagonal.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void calculationsKnowNoFilesAndNoLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage("diagonal.core..", "diagonal.study..", "diagonal.valuation..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.apache\\.poi\\..*|java\\.nio\\.file\\..*|java\\.io\\.File.*|java\\.text\\..*|java\\.util\\.ResourceBundle")
                .check(SOURCE);
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("diagonal.(**)").should().beFreeOfCycles().check(SOURCE);
    }
}
