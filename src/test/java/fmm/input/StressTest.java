package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.engine.analytic.OptionFormulas;
import fmm.product.Side;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressTest {
    private static final String CAPLET = """
            format: 1
            name: caplet
            market: {tenor: [0, 1, 2, 3], forwards: 4%}
            model: {volatility: 20%, correlation: 0.5}
            products:
              last: {type: swaption, expiry: T2, end: T3, strike: atm}
            engines:
              exact: {method: closed-form}
              pde: {method: pde}
            checks:
              - {type: close-to, engine: pde, reference: exact, relative: 0.1%}
              - {type: band, engine: exact, low: 39bp, high: 41bp}
            """;

    @TempDir
    private Path folder;

    private Command under(String stress) {
        return Command.validate(folder, "s.yaml", CAPLET + "stresses:\n  shock: " + stress);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {parallel: 100bp}                      | 0.05  | 0.05 | 0.05  | 0.2
            {twist: 100bp}                         | 0.035 | 0.04 | 0.045 | 0.2
            {scale-volatility: 1.5, parallel: -1%} | 0.03  | 0.03 | 0.03  | 0.3
            {volatility: 10%}                      | 0.04  | 0.04 | 0.04  | 0.1
            """)
    void theStressedPriceIsBlacksAtTheOldStrike(
            String stress, double first, double second, double last, double volatility) throws IOException {
        assertThat(under(stress).status()).isZero();
        double black = OptionFormulas.black(Side.PAYER, last, 0.04, volatility * Math.sqrt(2));
        assertThat(Command.results(folder)
                        .at("/scenarios/0/stresses/0/prices/1/value")
                        .asDouble())
                .isCloseTo(black / (1 + first) / (1 + second) / (1 + last), withinPercentage(0.01));
    }

    @Test
    void otherDynamicsKeepTheAbsoluteVolatilityAndOnlyComparisonsOfEnginesRunAgain() throws IOException {
        assertThat(under("{dynamics: normal}").out()).contains("lowest", "close-to: last by pde under shock");
        JsonNode scenario = Command.results(folder).at("/scenarios/0");
        assertThat(scenario.at("/stresses/0/prices/0/impliedVolatility").asDouble())
                .isCloseTo(0.2 * 0.04, within(1e-12));
        assertThat(scenario.get("checks").findValuesAsText("type")).containsExactly("close-to", "band", "close-to");
    }

    @Test
    void stressesShareTheFalseAlarmRateAndCanSpoilTheVerdict() throws IOException {
        Command run = Command.validate(folder, "s.yaml", Command.SCENARIO + "stresses: {down: {parallel: -30bp}}");
        assertThat(run.status()).isEqualTo(1);
        JsonNode scenario = Command.results(folder).at("/scenarios/0");
        assertThat(scenario.get("checks").findValuesAsText("verdict")).containsExactly("pass", "inconclusive");
        assertThat(scenario.at("/checks/0/interval/confidence").asDouble()).isCloseTo(1 - 0.5e-4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                       | changes nothing
            {correlation: 0.5}                       | changes nothing
            {parallel: -5%}                          | needs it above 0
            {paralel: 1%}                            | Did you mean 'parallel'
            {beta: 0.5}                              | unknown key 'beta'
            {dynamics: cev}                          | needs 'beta'
            {volatility: 1%, scale-volatility: 2}    | cannot go with
            {scale-volatility: 90}                   | above 1000%
            """)
    void aBadStressIsRefusedAtItsLine(String stress, String cause) {
        assertThat(under(stress).err()).contains("s.yaml:14", cause);
    }

    @Test
    void stressesThatNoCheckWouldRunUnderAreRefused() {
        assertThat(Command.validate(
                                folder,
                                "s.yaml",
                                CAPLET.replaceFirst("  - .type: close-to.*\n", "") + "stresses: {up: {parallel: 1%}}")
                        .err())
                .contains("no check that compares two engines");
    }
}
