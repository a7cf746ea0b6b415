package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.input.context.Includes;
import fmm.input.context.ReadContext;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.input.yaml.YamlFile;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    @TempDir
    private Path folder;

    private Scenario read(String text) {
        Path file = Command.write(folder, "s.yaml", text);
        Problems problems = new Problems();
        Node document = YamlFile.parse(Sources.onDisk().text(file, Position.of(file)), file, problems);
        return ScenarioReader.candidate(document, new ReadContext(new Includes(Sources.onDisk())), problems)
                .reader()
                .get();
    }

    private Scenario readWith(String old, String replacement) {
        assertThat(Command.SCENARIO).contains(old);
        return read(Command.SCENARIO.replace(old, replacement.replace("\\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.013", "1.3%", "130bp", "1.3e-2", "'1.3 %'", "+.013", "13E-3"})
    void spellingsOfANumberAreOneValue(String strike) {
        assertThat(((Swaption) readWith("strike: atm", "strike: " + strike)
                                .trades()
                                .get(0)
                                .product())
                        .strike())
                .isEqualTo(0.013);
    }

    @ParameterizedTest
    @CsvSource({"atm, 1, 0", "1.2 atm, 1.2, 0", "atm + 50bp, 1, 0.005", "ATM-0.1%, 1, -0.001", "90% atm, 0.9, 0"})
    void strikesCanBeRelativeToTheSwapRate(String strike, double multiple, double spread) {
        assertThat(((Swaption) readWith("strike: atm", "strike: " + strike)
                                .trades()
                                .get(0)
                                .product())
                        .strike())
                .isCloseTo(multiple * 0.013499126529 + spread, within(2e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T3", "0.75", "9M", "0.75Y", "0y9m"})
    void spellingsOfATimeAreOneDate(String end) {
        assertThat(readWith("end: T3", "end: " + end).trades().get(0).product().end())
                .isEqualTo(3);
    }

    @Test
    void yamlsOwnTypingIsNotApplied() {
        assertThat(readWith("steps: 1", "steps: 010")
                        .engines()
                        .get(0)
                        .value()
                        .engine()
                        .describe())
                .contains("10 steps");
        assertThat(readWith("  atm: {", "  no: {").trades().get(0).name()).isEqualTo("no");
    }

    @Test
    void mergeKeysFillInWhatIsNotGiven() {
        Scenario scenario = readWith(
                "atm: {type: swaption, expiry: T1, end: T3, strike: atm}",
                "a: &a {type: swaption, expiry: T1, end: T3, strike: 1%}\\n  b: {strike: 2%, <<: *a}");
        assertThat(scenario.trades().get(1).product()).isEqualTo(new Swaption(Side.PAYER, 1, 3, 0.02));
    }

    @Test
    void theFalseAlarmRateIsSplitOverTheComparisonsThatUseIt() {
        Scenario scenario = read(
                Command.SCENARIO.replace(
                                "products:", "products:\n  b: {type: swaption, expiry: T1, end: T2, strike: atm}")
                        + "  - {type: inside-interval, product: b, confidence: 95%}\n  - {type: band, low: 0, high: 1}\nfalse-alarm: 1%\n");
        assertThat(scenario.checks()).hasSize(2 + 1 + 4);
        // Two intervals, and the two bands on the simulation.
        assertThat(scenario.falseAlarmPerShare()).isEqualTo(0.0025);
        assertThat(scenario.falseAlarmBound()).isCloseTo(0.06, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            volatility:          | volatilty:                          | 7  | Did you mean 'volatility'?
            type: swaption       | tpye: swaption                      | 10 | Did you mean 'type'?
            type: swaption       | type: swapton                       | 10 | Did you mean 'swaption'?
            checks:              | check:                              | 14 | Did you mean 'checks'?
            format: 1            | format: 2                           | 1  | reads format 1
            format: 1            | description: x                      | 1  | needs 'format'
            name: small          | name: a\\nname: b                   | 3  | given twice; the first is on line 2
            name: small          | name: !shell x                      | 2  | has no meaning here
            name: small          | name: &a [*a]                       | 2  | alias of itself
            name: small          | name:                               | 2  | has no value
            0.5, 0.75]           | 0.5, 0.75                           | 5  | not valid YAML
            [0, 0.25,            | [0.1, 0.25,                         | 4  | Start it with 0
            0.25, 0.5,           | 0.5, 0.25,                          | 4  | rising order
            [0, 0.25, 0.5, 0.75] | {every: 4M, until: 9M}              | 4  | whole number of periods
            [0, 0.25, 0.5, 0.75] | {every: 1e-8, until: 10}            | 4  | from 1 to 600
            1.3%, 1.4%]          | 1.3%]                               | 5  | has 2 values but the tenor has 3 rates
            1.3%                 | 1.3                                 | 5  | without a unit means 130%
            1.3%                 | .nan                                | 5  | not a number
            1.3%                 | -1.3%                               | 7  | needs it above 0
            0.15                 | -0.15                               | 7  | 0 or more
            correlation: 0.5     | correlation: -0.8                   | 8  | smallest eigenvalue is -0.6
            correlation: 0.5     | correlation: 0.5\\n  beta: 0.5      | 9  | unknown key 'beta' for a lognormal model
            correlation: 0.5     | correlation: [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]] | 8 | smallest eigenvalue is -0.8
            correlation: 0.5     | correlation: [[1, 0, 0], [0.1, 1, 0], [0, 0, 1]] | 8 | not symmetric
            correlation: 0.5     | correlation: [[1, 0], [0, 1]]       | 8  | not a 3 by 3 matrix
            [0.2, 0.15, 0.25]    | {by-period: [[0.2], [0.2], [0.2]]}  | 7  | row k has k values
            [0.2, 0.15, 0.25]    | {abcd: [-0.3, 0, 1, 0.1]}           | 7  | negative volatility
            [0.2, 0.15, 0.25]    | 20                                  | 7  | without a unit means 2000%
            [0.2, 0.15, 0.25]    | 2\\n  dynamics: normal              | 7  | where bonds have no price
            correlation: 0.5     | correlation: 0.5\\n  dynamics: cev  | 7  | needs 'beta'
            type: swaption       | type: cap                           | 10 | unknown key 'expiry' for a cap
            swaption, expiry: T1 | bermudan, exercise: [T1, 3M]        | 10 | in the list already
            swaption, expiry: T1 | bermudan, exercise: {from: T1, to: T3} | 10 | not after the last exercise date
            {method: pde}        | {method: closed-form, steps: 1}     | 13 | unknown key 'steps'
            interval: mc         | interval: mc, of: delta R4          | 15 | from R1 to R3
            expiry: T1           | expiry: 0.3                         | 10 | Use T1 (0.25) or T2 (0.5)
            expiry: T1           | expiry: 1:30                        | 10 | not a time
            expiry: T1           | expiry: 2024-02-30                  | 10 | no calendar dates
            expiry: T1           | expiry: T3                          | 10 | not after 'expiry'
            end: T3              | end: T4                             | 10 | past the tenor's end
            strike: atm          | strike: atm * 2                     | 10 | not a strike
            strike: atm          | strike: atm, notional: 0            | 10 | above 0
            paths: 5e5           | paths: 1e18                         | 12 | out of range
            paths: 5e5           | paths: 10.5                         | 12 | not a whole number
            {method: pde}        | {method: pde, max-rate: 4%}         | 13 | unknown key 'max-rate' for a pde engine with grid: auto
            {method: pde}        | {method: pde, intervals: 8, tolerance: 1%} | 13 | cannot go with 'intervals'
            engine: pde          | engine: pdf                         | 15 | Did you mean 'pde'?
            engine: pde          | engine: mc                          | 15 | compared with itself
            {method: pde}        | {method: monte-carlo, paths: 5e5, steps: 1} | 15 | compared with itself
            {method: pde}        | {method: monte-carlo, paths: 500001, steps: 1} | 15 | compared with itself
            interval: mc         | interval: pde                       | 15 | needs a Monte Carlo engine
            """)
    void badInputIsRefusedWithItsLineAndARemedy(String old, String replacement, int line, String message) {
        assertThatThrownBy(() -> readWith(old, replacement))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:" + line + ": ", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type: band, low: 2, high: 1}                             | at least 'low'
            {type: close-to, value: 1}                                | needs 'absolute' or 'relative'
            {type: close-to, value: 1, reference: mc, relative: 1%}   | cannot go with 'value'
            {type: close-to, value: 0, relative: 1%}                  | Use 'absolute'
            {type: convergence, intervals: [8, 16]}                   | Give 3 or more
            {type: convergence, intervals: [8, 16, 24]}               | one whole factor
            {type: convergence, steps: [8, 16, 32]}                   | unknown key 'steps'
            {type: convergence, engine: mc}                           | needs a PDE engine
            {type: close-to, value: 1, relative: 5}                   | without a unit means 500%
            {type: bermudan-bounds}                                   | comes to no comparison
            {type: martingale, engine: pde}                           | needs a Monte Carlo engine
            {type: strike-shape, strikes: [1%, 1%, 2%]}               | three different strikes
            {type: convergence, tolerance: 2}                         | would accept any order
            """)
    void aCheckThatCouldNotFailOrRunIsRefused(String check, String message) {
        assertThatThrownBy(() -> read(Command.SCENARIO + "  - " + check))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:16: ", message);
    }

    @Test
    void problemsInSeveralSectionsComeTogether() {
        assertThatThrownBy(() -> read(Command.SCENARIO
                        .replace("0.15", "x")
                        .replace("T1", "T9")
                        .replace("steps", "stops")))
                .hasMessageContainingAll("s.yaml:7: ", "s.yaml:10: ", "s.yaml:12: ");
    }
}
