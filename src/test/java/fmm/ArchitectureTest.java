package fmm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("fmm");

    /** The packages in the architecture page's table, in its order. Each may use only those before it. */
    private static final List<String> PACKAGES = documentedPackages();

    private static final List<String> LAYERS =
            PACKAGES.stream().filter(name -> !name.contains(".")).toList();

    private static List<String> documentedPackages() {
        List<String> names = new ArrayList<>();
        String layer = "";
        for (String row : Inputs.text(Path.of("docs/architecture.md"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .toList()) {
            for (String name : row.substring(3, row.indexOf("` |")).split("`, `")) {
                layer = name.startsWith(".") ? layer : name;
                names.add(name.startsWith(".") ? layer + name : name);
            }
        }
        return names;
    }

    @Test
    void everyClassIsInALayerAndUsesOnlyThoseBelow() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getPackageName().substring("fmm.".length()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(PACKAGES);
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "market, numerics",
        "product, numerics",
        "model, product",
        "check, engine.pde engine.montecarlo",
        "input, run",
        "cli, api",
        "report, gherkin suite engine.pde engine.montecarlo",
        "gherkin, model product engine.pde engine.montecarlo",
        "engine.pde, engine.montecarlo engine.analytic engine.external",
        "engine.montecarlo, engine.pde engine.analytic engine.external",
        "engine.analytic, engine.pde engine.montecarlo engine.external",
        "engine.external, engine.pde engine.montecarlo engine.analytic"
    })
    void somePackagesStayApart(String user, String forbidden) {
        forbid(user, List.of(forbidden.split(" ")));
    }

    @Test
    void thereAreNoCycles() {
        slices().matching("fmm.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyPackageIsNullChecked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage)).allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void noResultDependsOnThePlatformsMathFunctions() {
        noClasses()
                .should()
                .callMethodWhere(JavaCall.Predicates.target(HasName.AndFullName.Predicates.fullNameMatching(
                        "java\\.lang\\.Math\\.(exp|log|a?sin|a?cos|a?tan|cbrt|pow|hypot).*")))
                .check(SOURCE);
    }

    private static void forbid(String user, List<String> used) {
        noClasses()
                .that()
                .resideInAPackage("fmm." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(used))
                .check(SOURCE);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "fmm." + name + "..").toArray(String[]::new);
    }

    @Test
    void allButTheApiIsMarkedInternal() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(
                        each -> assertThat(each.getAnnotationOfType(API.class).status())
                                .isEqualTo(each.getName().equals("fmm.api") ? API.Status.STABLE : API.Status.INTERNAL));
    }

    @Test
    void nothingOpensAConnectionOrAProcess() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "javax?\\.net\\.(?!UR[IL]$|URISyntaxException$).*|java\\.nio\\.channels\\..*(Socket|Datagram).*|java\\.lang\\.Process.*")
                .orShould()
                .callMethodWhere(JavaCall.Predicates.target(
                        HasName.Predicates.nameMatching("openStream|openConnection|getContent|exec")))
                .check(SOURCE);
    }
}
