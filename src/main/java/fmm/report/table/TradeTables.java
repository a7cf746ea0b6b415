package fmm.report.table;

import fmm.calibration.Calibration;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.quote.Convention;
import fmm.scenario.Environment;
import fmm.trade.Trade;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** What a trade's row on the page opens to. */
public record TradeTables(Environment environment, Money money) {
    public Table prices(TradeSummary summary) {
        Convention unit = new Convention(environment.dynamics().isGaussian(), 0);
        return Table.of(
                        summary.valuations(),
                        valuation -> {
                            Price price = valuation.price();
                            Sample sample = price.sample();
                            return List.of(
                                    valuation.subject().engine().name(),
                                    money.amount(price.value()),
                                    price.error() == 0 ? "" : money.size(price.error()),
                                    sample == null ? "" : money.amount(price.low()),
                                    sample == null ? "" : money.amount(price.high()),
                                    sample == null ? "" : money.size(sample.bias()),
                                    sample == null || sample.exercise() == null ? "" : money.size(sample.gap()),
                                    valuation.implied() == null
                                            ? ""
                                            : unit.show(valuation.implied().volatility()),
                                    Tables.remarks(price, !summary.isChecked(valuation)));
                        },
                        "engine",
                        money.heading("price"),
                        "error",
                        "95% from",
                        "to",
                        "step bias",
                        "duality gap",
                        "implied volatility",
                        "note")
                .compact();
    }

    public Table fit(TradeSummary summary) {
        Calibration fit = summary.fit();
        return Table.of(
                fit == null ? List.of() : fit.targets(),
                target -> List.of(
                        target.name(),
                        target.convention().show(target.volatility()),
                        new Convention(environment.dynamics().isGaussian(), 0)
                                .show(Objects.requireNonNull(fit).volatilityFor(target)),
                        target.origin()),
                "fitted to",
                "market's volatility",
                "model's parameter",
                "the quote is");
    }

    public Table cashFlows(TradeSummary summary) {
        Trade trade = summary.trade();
        return Table.of(
                environment
                        .bookingOf(trade)
                        .map(booking -> booking.cashFlows(trade))
                        .orElse(List.of()),
                flow -> List.of(
                        flow.leg(),
                        flow.period().start().toString(),
                        flow.period().end().toString(),
                        flow.period().payment().toString(),
                        fixed(flow.period().accrual(), 6),
                        fixed(100 * flow.rate(), 5) + "%",
                        money.amount(flow.amount()),
                        fixed(flow.discount(), 8)),
                "leg",
                "start",
                "end",
                "payment",
                "accrual",
                "rate",
                money.heading("amount"),
                "discount");
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
