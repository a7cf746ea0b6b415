package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that YAML or an include would drop. In the rows, ~ is a line break. */
class SwallowedKeysTest {
    private static final String LOADS = "Feature: f\nScenario: s\nGiven the scenario \"s.yaml\"\n";

    @TempDir
    private Path folder;

    /** The scenario's own lines are 1 to 15. */
    private Path withEnding(String ending) {
        return Command.write(folder, "s.yaml", Command.SCENARIO + ending.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            description: >~  Text.~  false-alarm: 1%                  ; 18 ; looks like a setting
            description: |~  Text.~  False-Alarm: 1%  # strict        ; 18 ; looks like a setting
            description: |~  - {type: band, low: 0, high: 1}          ; 17 ; looks like a setting
            description: |~  Text.~  - type: parity                   ; 18 ; looks like a setting
            description: >~  Text.~  stresses:~    up: {parallel: 1%} ; 18 ; looks like a setting
            description: >~  Text.~  my up: {parallel: 1%}            ; 18 ; looks like a setting
            description: text~  - vega R2                             ; 17 ; looks like a setting
            description: text~  false-alarm:1%                        ; 17 ; looks like a setting
            description: "text~  sensitivities: [vega]~  more"        ; 17 ; looks like a setting
            Checks: []                                                ; 16 ; given twice
            stresses: {up: {<<: {Parallel: 1%}, parallel: 2%}}        ; 16 ; given twice
            stresses:~  up:~    <<: {parallel: 1%}~    <<: {parallel: 2%} ; 19 ; from an earlier one
            ---~false-alarm: 1%                                       ; 16 ; another document
            description:~  false-alarm: 1%                            ; 17 ; 'description'
            tags:~  - slow~  - {type: parity}                         ; 18 ; 'tags'
            """)
    void isRefusedAloneAndWhenAFeatureLoadsIt(String ending, int line, String message) {
        for (Path file : new Path[] {withEnding(ending), Command.write(folder, "f.feature", LOADS)}) {
            assertThat(Inputs.problems(file))
                    .anySatisfy(problem -> assertThat(problem)
                            .startsWith("s.yaml:" + line + ":")
                            .contains(message));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Note: the desk's own.~  author: jane~  see: https://example.invalid/a",
                "Market: SOFR~  model: lognormal~  Strike: atm",
                "Checks:~  - parity holds~  - delta is small",
                "The grid's only~  tolerance: it is met, as it should be."
            })
    void proseIsRead(String prose) {
        assertThat(Inputs.read(withEnding("description: |~  " + prose + "~false-alarm: 2%~"))
                        .falseAlarm())
                .isEqualTo(0.02);
    }

    @Test
    void namesThatDifferInCaseAloneAreAllKept() {
        assertThat(Inputs.read(withEnding("stresses: {up: {parallel: 1%}, UP: {parallel: 2%}}"))
                        .stresses())
                .hasSize(2);
    }

    @Test
    void aKeyInTwoCasesIsRefusedEvenIfAStepOverridesIt() {
        Command.write(folder, "m.yaml", "volatility: 20%\nVolatility: 30%\ncorrelation: 1");
        withEnding("");
        Path feature = Command.write(folder, "f.feature", LOADS + "And the model \"m.yaml\"\nAnd a volatility of 9%\n");
        assertThat(Inputs.problems(feature)).singleElement().asString().contains("given twice");
    }

    @Test
    void aSectionBesideTheIncludedOneIsUsedOrPointedOut() {
        Command.write(folder, "both.yaml", "market: {tenor: [0, 1], forwards: 3%}\nmodel: {volatility: 20%}");
        String start = "format: 1\nname: n\nproducts: {b: {type: bond, maturity: 1}}\nmarket: both.yaml\nmodel: ";
        assertThat(Inputs.read(Command.write(folder, "s.yaml", start + "both.yaml"))
                        .notes())
                .isEmpty();
        assertThat(Inputs.read(Command.write(folder, "s.yaml", start + "{volatility: 9%}"))
                        .notes())
                .containsExactly("The model in both.yaml was not used, as the scenario has another.");
    }
}
