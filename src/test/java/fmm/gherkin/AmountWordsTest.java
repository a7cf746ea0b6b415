package fmm.gherkin;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.check.Allowance;
import fmm.check.value.CloseTo;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountWordsTest {
    @TempDir
    private Path folder;

    private Path feature(String notional, String check) {
        return Command.write(folder, "f.feature", """
                Feature: f
                  Scenario: s
                    Given a SOFR market as of 2025-06-16
                    And the discount factors in "curve.csv"
                    And hull-white dynamics with a mean reversion of 3%%
                    And a volatility of 0.8%%
                    And a payer swap from spot for 2Y struck at 3%% on a notional of %s with a frequency of 6M
                    When it is priced in closed form
                    And it is priced by the PDE
                    Then the closed-form price is %s
                """.formatted(notional, check));
    }

    @BeforeEach
    void write() {
        Command.write(folder, "curve.csv", "Date,Discount factor\n2031-06-16,0.8\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "50,000,000",
                "USD 50000000",
                "$50,000,000.00",
                "50mm",
                "50 million",
                "50 mm USD",
                "50,000k",
                "5e7"
            })
    void aNotionalIsReadAsPeopleWriteIt(String notional) {
        assertThat(Inputs.read(feature(notional, "between 0 and 1"))
                        .trades()
                        .get(0)
                        .notional())
                .isEqualTo(50e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            within 25,000 of the PDE one                    | 25000 | 0
            within USD 25,000 of the PDE price              | 25000 | 0
            within 0.5% or 25000 of the PDE price           | 25000 | 0.005
            within $25k or 50bp of the PDE one              | 25000 | 0.005
            within 0.5% or 1bp of notional of the PDE price | 5000  | 0.005
            within 1bp of notional or 0.5% of the PDE one   | 5000  | 0.005
            within 0.5% or 25,000 of 1,114,139.72 DR        | 25000 | 0.005
            """)
    void soIsAnAllowance(String words, double amount, double fraction) {
        CloseTo check =
                (CloseTo) Inputs.read(feature("5e7", words)).checks().get(0).value();
        assertThat(check.allowance()).isEqualTo(new Allowance(amount, fraction));
    }

    @Test
    void aCreditIsNegative() {
        CloseTo check = (CloseTo) Inputs.read(feature("5e7", "within 1 of USD 1,114,139.72 CR"))
                .checks()
                .get(0)
                .value();
        assertThat(check.target()).isEqualTo(new CloseTo.Value(-1114139.72));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50M     | between 0 and 1                    | Write the amount in full, or with k, mm or bn
            EUR 5e7 | between 0 and 1                    | but the market is in USD
            5e7     | within 100 or 200 of the PDE price | are of one kind
            5e7     | within 1% of the PDE delta         | undefined step
            """)
    void whatIsNotClearIsRefused(String notional, String check, String message) {
        assertThat(Inputs.problems(feature(notional, check)))
                .singleElement()
                .asString()
                .contains(message);
    }
}
