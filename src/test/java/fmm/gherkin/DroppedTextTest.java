package fmm.gherkin;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.CucumberRunner;
import fmm.Inputs;
import fmm.api.Fmm;
import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import io.cucumber.java.en.Given;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that Gherkin or a later step would drop is refused, and prose is not. In the rows, ~ is a line break. */
class DroppedTextTest {
    private static final String FEATURE = """
            Feature: caps
              Background: market
                Given the forward rates
                  | end | forward |
                  | 1Y  | 2%      |
                  | 2Y  | 2.5%    |
                And a volatility of 30%
                And a correlation of 0.7
              Scenario Outline: one
                Given a <kind> from T1 to T2 struck at <strike>
                When it is priced in closed form
                Then the closed-form price is between 0 and 1
                Examples: both
                  | kind  | strike |
                  | floor | 2.2%   |
            """;

    private static final List<String> HEADINGS =
            List.of("Feature: caps", "Background: market", "Scenario Outline: one", "Examples: both");

    @TempDir
    private Path folder;

    private Path write(String old, String replacement) {
        assertThat(FEATURE).contains(old.replace('~', '\n'));
        return Command.write(
                folder, "f.feature", FEATURE.replace(old.replace('~', '\n'), replacement.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '^', textBlock = """
            | 2.5%    |      ; | 2.5% | 40%                                   ; 6  ; after its last '|'
            | 2.5%    |      ; | 2.5% | 40% \\|                               ; 6  ; after its last '|'
            | 2.2%   |       ; | 2.2% | 7                                     ; 15 ; after its last '|'
            | 1Y  | 2%       ; 1Y | 2%                                        ; 5  ; Start and end each row
            Examples: both   ; Examples:~kind | strike |                      ; 14 ; looks like a row
            Examples: both   ; Examples: | kind | strike |                    ; 13 ; looks like a row
            Examples: both   ; Examples:~And the closed-form price is low     ; 14 ; looks like a step
            Examples: both   ; Exampels: both                                 ; 13 ; rows with 'Examples:'
            Feature: caps    ; Feature: caps~Prose.~# c~| 3Y | 3% |           ; 4  ; looks like a row
            Feature: caps    ; Feature: caps~Given the desk's own curve       ; 2  ; looks like a step
            Outline: one     ; Outline: one~Gvien a <kind> from T0 to T1 struck at 1% ; 10 ; looks like a step
            Outline: one     ; Outline: one~Givn the desk's own curve         ; 10 ; looks like a step
            Outline: one     ; Outline: one~Anda decay power of 2             ; 10 ; looks like a step
            Outline: one     ; Outline: one~Gegeben sei a decay power of 2    ; 10 ; looks like a step
            Outline: one     ; Outline: one~1. Given a decay power of 2       ; 10 ; looks like a step
            Outline: one     ; Outline: one Given a volatility of <strike>    ; 9  ; ends in the step
            Background: market ; Background: Given a decay power of 2         ; 2  ; ends in the step
            Background: market ; Background:~Scenaro: first                   ; 3  ; a scenario's heading
            | kind  | strike |~      | floor | 2.2%   | ; | kind | strike | strike |~| cap | 1% | 2% | ; 14 ; given twice
            <strike>         ; 2%                                             ; 14 ; no step uses the column 'strike'
            <kind>           ; cap                                            ; 14 ; no step uses the column 'kind'
            a <kind> from    ; a <kind> "<name>" from                         ; 10 ; fills in <name>
            of 30%           ; of 30%~```~40%~```                             ; 8  ; takes no doc string
            | 2.5%    |      ; | 2.5% |~```~40%~```                           ; 7  ; takes no doc string
            of 30%           ; of 30%~And a volatility of 40%                 ; 8  ; discards the model's volatility, which line 7
            of 30%           ; of 30%~And a flat curve at 3% every 1Y until 2Y ; 8 ; discards the market's forwards
            Given the forward ; Given a SOFR market as of 2025-06-16~And the forward ; 4 ; discards the market's index
            Given the forward ; Given the market "m.yaml"~And the forward     ; 4  ; discards the market, which line 3
            of 30%           ; of 30%~And the sensitivities vega~And the sensitivities delta ; 9 ; discards the sensitivities
            | 2.2%   |       ; | 2.2% |~Rule: r~Background:~Given a decay power of 2 ; 17 ; would not run
            """)
    void isRefusedWithItsLine(String old, String replacement, int line, String message) {
        Command.write(folder, "m.yaml", "{tenor: [0, 1, 2], forwards: 3%}");
        assertThat(Inputs.problems(write(old, replacement)))
                .anySatisfy(problem -> assertThat(problem)
                        .startsWith("f.feature:" + line + ":")
                        .contains(message));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The desk prices these with a volatility of 20%",
                "We also tried it under normal dynamics",
                "They agree with the front office",
                "The gap |pde - mc| stays small, and so does |vega|",
                "As a validator~I want two prices~So that I can sign",
                "Prices hold for caps~and for floors~but not for swaps",
                "Wen is our reviewer,~who wrote this sentence.",
                "Example of a floor at <strike>~Note: see the paper~- one point~- another",
                "# And a volatility of 99%~# | 3Y | 3% |"
            })
    void proseCanStandUnderAnyHeading(String prose) {
        assertThat(HEADINGS)
                .allSatisfy(heading -> assertThat(Inputs.problems(write(heading, heading + "~" + prose)))
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Feature: caps ; Feature: caps~When rates fall~I want to know~* a point~* another
            Outline: one  ; Outline: normal dynamics
            Outline: one  ; Outline: A price given a volatility of 30%
            Outline: one  ; Outline: When it is priced in closed form
            | 2.5%    |   ; | 2.5% | # from the desk
            of 30%        ; of 30%~And a volatility of 30%
            Outline: one  ; Outline: one~Given a volatility of 40%~And a flat curve at 3% every 1Y until 2Y
            """)
    void anHonestFeatureIsRead(String old, String replacement) {
        assertThat(Inputs.problems(write(old, replacement))).isEmpty();
    }

    @Test
    void aLabelAndADocumentedReplacementGetANote() {
        Path labelled = write("strike |~      | floor | 2.2%   |", "strike | why | case |~| cap | 1% | deep | 17 |");
        assertThat(Inputs.read(labelled).notes()).hasSize(2).allMatch(note -> note.contains("taken for a label"));
        Command.write(folder, "m.yaml", "{volatility: 10%, correlation: 1}");
        assertThat(Inputs.read(write("of 0.7", "of 0.7~And the model \"m.yaml\""))
                        .notes())
                .contains("The step on line 9 replaces the model's volatility from line 7.");
    }

    @Test
    void aKeywordThatLostALetterIsRefusedInEveryLanguage() {
        for (GherkinDialect dialect : GherkinDialects.getDialects()) {
            for (String keyword : dialect.getGivenKeywords()) {
                String start = "# language: %s\n%s: f\n%s: s\n"
                        .formatted(
                                dialect.getLanguage(),
                                dialect.getFeatureKeywords().get(0),
                                dialect.getScenarioKeywords().get(0));
                String slip = keyword.substring(keyword.offsetByCodePoints(0, 1));
                String text = start + slip + "a volatility of 40%\n* a bond maturing at T1\n";
                assertThat(Inputs.problems(Command.write(folder, "f.feature", text)))
                        .as(text)
                        .anyMatch(problem -> problem.startsWith("f.feature:4:"));
            }
        }
    }

    public static final class DeskSteps {
        @Given("the desk holds {int} trade(s)")
        @Given("^the desk is closed$")
        public void desk(Object... ignored) {}
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gvn the desk holds 3 trades", "the desk is closed"})
    void aTeamsOwnStepIsKnownWithoutItsKeyword(String line) {
        assertThat(Fmm.create()
                        .withSteps(DeskSteps.class)
                        .validate(write("Outline: one", "Outline: one~" + line))
                        .problems())
                .singleElement()
                .asString()
                .contains("f.feature:10", "looks like a step");
    }

    @ParameterizedTest
    @CsvSource({"of 30%, of 30%, 0", "of 30%, of 30%~And a volatility of 40%, 1", "| 2.2%   |, | 2.2% | 3%, 1"})
    void cucumbersOwnRunnerRefusesItToo(String old, String replacement, int failures) {
        assertThat(CucumberRunner.run(write(old, replacement), "fmm.gherkin").getTestsFailedCount())
                .isEqualTo(failures);
    }
}
