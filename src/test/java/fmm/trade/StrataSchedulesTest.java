package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.product.swap.type.FixedOvernightSwapConvention;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dates that fmm infers, against Strata's, around month ends, leap days, weekends and holidays. */
class StrataSchedulesTest {
    private static final ReferenceData STRATA = ReferenceData.standard();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2026-01-31",
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2025-04-18",
        "ESTR, EUR-FIXED-1Y-ESTR-OIS, 2025-12-24",
        "SOFR, USD-FIXED-1Y-SOFR-OIS, 2025-08-31",
        "SOFR, USD-FIXED-1Y-SOFR-OIS, 2024-02-29",
        "SONIA, GBP-FIXED-1Y-SONIA-OIS, 2025-08-30"
    })
    void spotIsStratas(RateIndex index, String convention, LocalDate today) {
        LocalDate spot = FixedOvernightSwapConvention.of(convention).calculateSpotDateFromTradeDate(today, STRATA);
        Scenario scenario = Inputs.read(new MadeUpMarket(folder, index, today, false, 0, 1)
                .scenario(XmlSamples.MODEL + "products: {s: {type: swap, length: 1Y, strike: 3%}}"));
        Trade swap = scenario.trades().get(0);
        assertThat(swap.contract().floating().get(0).start()).isEqualTo(spot);
        assertThat(scenario.environment()
                        .bookingOf(swap)
                        .orElseThrow()
                        .market()
                        .today()
                        .spot())
                .isEqualTo(spot);
    }
}
