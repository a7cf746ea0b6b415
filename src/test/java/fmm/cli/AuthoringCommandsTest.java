package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.report.Palette;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that help in writing scenarios. */
class AuthoringCommandsTest {
    private static final String ESCAPE = "\u001b[";

    @TempDir
    private Path folder;

    @Test
    void theStarterSuitePassesAndIsNeverOverwritten() throws IOException {
        Path demo = folder.resolve("my demo");
        assertThat(Command.run("init", demo).status()).isZero();
        Command run = Command.run("validate", demo, "--out", folder.resolve("report"));
        assertThat(run.out()).contains("PASS: 4 scenarios");

        Path edited = Command.write(demo, "scenarios/caps.yaml", "mine");
        Files.delete(demo.resolve("scenarios/swaptions.yaml"));
        Command again = Command.run("init", demo);
        assertThat(again.status()).isEqualTo(2);
        assertThat(edited).hasContent("mine");
        assertThat(demo.resolve("scenarios/swaptions.yaml")).doesNotExist();
    }

    @Test
    void lintPricesNothingAndNamesEachProblem() {
        // Far too many paths to simulate in a test.
        Command.write(folder, "good.yaml", Command.SCENARIO.replace("5e5", "5e10"));
        Command.write(folder, "unchecked.yaml", Command.SCENARIO.replaceFirst("(?s)checks:.*", ""));
        Command good = Command.run("lint", folder);
        assertThat(good.status()).isZero();
        assertThat(good.out()).contains("1 product, 2 engines, 1 check", "no checks", "2 scenarios read, 0 problems");

        Command.write(
                folder, "bad.yaml", Command.SCENARIO.replace("expiry", "expiri").replace("0.5\n", "1.5\n"));
        Command bad = Command.run("lint", folder);
        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err()).contains("bad.yaml:8", "bad.yaml:10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init",
                "lint",
                "validate",
                "price",
                "diff",
                "approve",
                "replay",
                "mutate",
                "steps",
                "schema",
                "completion"
            })
    void eachCommandHasHelpWithAnExampleAndCompletes(String command) {
        assertThat(Command.run(command, "--help").out()).containsPattern("(?s)Examples:.*fmm " + command);
        assertThat(Command.run("--help").out()).contains("\n  " + command + " ");
        assertThat(Command.run("completion").out()).contains("_picocli_fmm_" + command + "()", "--baseline");
    }

    @Test
    void misuseIsBriefAndSuggestsTheNearestWord() {
        Command run = Command.run("valdate");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("fmm validate", "See 'fmm --help'.").hasLineCount(3);
        assertThat(Command.run().err()).contains("Usage: fmm");
        assertThat(Command.run("--version").out()).matches("fmm \\d+\\.\\d+\\.\\d+\\R");
    }

    @ParameterizedTest
    @CsvSource({"true, xterm, '', COLOURED", "false, xterm, '', PLAIN", "true, xterm, 1, PLAIN", "true, dumb, '', PLAIN"
    })
    void colourIsForATerminalWithoutNoColor(boolean terminal, String term, String noColor, Palette expected) {
        assertThat(Palette.choose(terminal, Map.of("TERM", term, "NO_COLOR", noColor, "CLICOLOR_FORCE", "1")))
                .isEqualTo(expected);
    }

    @Test
    void colourChangesNothingElseAndNeverComesFromANameOrIntoJson() {
        Path file = Command.write(folder, "s.yaml", Command.SCENARIO.replace("name: small", "name: \"\\e[2J\""));
        String[] validate = {
            "validate", file.toString(), "--out", folder.resolve("report").toString()
        };
        String plain = Command.run((Object[]) validate).out();
        assertThat(plain).doesNotContain(ESCAPE);
        assertThat(coloured(validate)).contains(ESCAPE + "32mPASS");
        assertThat(coloured(validate).replaceAll("\u001b\\[[\\d;]*m", "")).isEqualTo(plain);
        assertThat(coloured("price", "--json", file.toString())).startsWith("{").doesNotContain(ESCAPE);
    }

    private static String coloured(String... arguments) {
        StringWriter out = new StringWriter();
        Main.run(new PrintWriter(out), new PrintWriter(new StringWriter()), Palette.COLOURED, null, arguments);
        return out.toString();
    }
}
