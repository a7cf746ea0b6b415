package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users wrote and stored with each release still works. The files are regression pins, made by that release and
 * never edited: a release adds a folder.
 */
class CompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /**
     * Two of this release's stored results were wrong. One scenario reads a euro curve on a dollar market, and one challenger takes a
     * yearly swaption's volatility for a quarterly caplet's. The manual's upgrade steps give both back.
     */
    private static final String CORRECTED = "0.3.0";

    private static final String EURO_HEADING = "EUR-ESTER";

    @TempDir
    private Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(RELEASED)) {
            return all.sorted().toList();
        }
    }

    static List<Path> replayable() throws IOException {
        return releases().stream()
                .filter(release -> Files.exists(release.resolve("report/inputs")))
                .toList();
    }

    private static void upgrade(Path file, String old, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    /** The lines of this file in every release that has it. */
    private static List<String> promised(String name) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path release : releases()) {
            if (Files.exists(release.resolve(name))) {
                lines.addAll(Files.readAllLines(release.resolve(name)));
            }
        }
        assertThat(lines).isNotEmpty();
        return lines;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsSuiteMeetsItsResultsAndReplacesItsReport(Path release) throws IOException {
        Path report = Inputs.copy(release.resolve("report"), folder.resolve("report"));
        Path suite = Inputs.copy(release.resolve("suite"), folder.resolve("suite"));
        if (release.endsWith(CORRECTED)) {
            upgrade(suite.resolve("discounts.csv"), EURO_HEADING, "Discount");
            upgrade(
                    suite.resolve("challenged.yaml"),
                    "{calibrate: each-trade,",
                    "{calibrate: each-trade, fit-to: trade,");
        }
        Command run = Command.run("validate", suite, "--baseline", release.resolve("report"), "--out", report);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(Command.run("diff", release.resolve("report"), report).status())
                .isZero();

        JsonNode then = new ObjectMapper()
                .readTree(release.resolve("report/results.json").toFile());
        assertThat(fields(Command.results(folder), "").toList())
                .containsAll(fields(then, "").toList());
        try (Stream<Path> files = Files.list(release.resolve("report"))) {
            assertThat(files).allMatch(file -> Files.exists(report.resolve(file.getFileName())));
        }
    }

    @ParameterizedTest
    @MethodSource("replayable")
    void itsReportReplays(Path release) throws IOException {
        Command run = Command.run("replay", release.resolve("report"));
        if (release.endsWith(CORRECTED)) {
            assertThat(run.err().lines().filter(line -> line.contains(".csv:")))
                    .singleElement()
                    .asString()
                    .contains("'" + EURO_HEADING + "' says 'EUR', but the market is in USD");
            assertThat(run.out().lines().filter(line -> line.matches("(FAIL|INCONCLUSIVE)  .*")))
                    .satisfiesExactlyInAnyOrder(
                            line -> assertThat(line).contains("suite/xml.yaml"),
                            line -> assertThat(line).contains("price of cap by exact under", "one-factor"));
            assertThat(run.out())
                    .contains("not to the quoted instrument ('fit-to: trade' does that). That can bear on cap.");
            assertThat(run.status()).isNotZero();
        } else {
            assertThat(run.out()).contains("CONFIRMED");
            assertThat(run.status()).isZero();
        }
    }

    @Test
    void commandsKeepTheirOptions() throws IOException {
        assertThat(promised("options.txt")).allSatisfy(line -> {
            List<String> words = List.of(line.split(" "));
            assertThat(Command.run(words.get(0), "--help").out()).contains(words);
        });
    }

    @Test
    void stepsStayDefined() throws IOException {
        String steps = promised("steps.txt").stream()
                .filter(line -> !line.startsWith(" "))
                .collect(Collectors.joining("\n", "Feature: f\nScenario: s\n", "\nThen this is undefined\n"));
        assertThat(Inputs.problems(Command.write(folder, "f.feature", steps)))
                .filteredOn(problem -> problem.contains("undefined step"))
                .singleElement()
                .asString()
                .contains("'this is undefined'");
    }

    @Test
    void theJavaApiKeepsItsSignaturesAndShowsNothingInternal() throws IOException {
        List<String> signatures = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("fmm.api").stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.concat(
                                Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors()))
                                        .filter(member -> Modifier.isPublic(member.getModifiers()))
                                        .map(member -> member.toGenericString()),
                                Stream.of(type.getFields()).map(field -> field.toGenericString())))
                        .filter(signature -> !signature.startsWith("public fmm.api.FeatureScenario("))
                        .sorted()
                        .toList();
        Files.write(Path.of("target", "api.txt"), signatures);
        assertThat(signatures)
                .containsAll(promised("api.txt"))
                .noneMatch(signature -> signature.matches(".*fmm\\.(?!api\\.).*"));
    }

    /** Each value's place and type. */
    private static Stream<String> fields(JsonNode node, String place) {
        if (node.isArray()) {
            return node.valueStream().flatMap(item -> fields(item, place + "[]"));
        }
        return node.isObject()
                ? node.propertyStream().flatMap(field -> fields(field.getValue(), place + "." + field.getKey()))
                : Stream.of(place + ": " + node.getNodeType());
    }
}
