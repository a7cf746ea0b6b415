package fmm.report.table;

import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.run.CheckResult;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * How one scenario's amounts are written on the page.
 *
 * @param currency empty on a market without dates
 * @param inCents false where notionals are so small that prices are really fractions
 */
public record Money(String currency, boolean inCents) {

    public static Money of(Scenario scenario) {
        Schedule schedule = scenario.environment().schedule();
        return new Money(
                schedule == null ? "" : schedule.index().currency(),
                scenario.trades().stream().anyMatch(trade -> trade.notional() >= Trade.SMALLEST_REAL_NOTIONAL));
    }

    /** For one trade, whose notional may be far smaller than others'. */
    public Money on(Trade trade) {
        return new Money(currency, trade.notional() >= Trade.SMALLEST_REAL_NOTIONAL);
    }

    public Money on(CheckResult result) {
        return result.check().trade().map(this::on).orElse(this);
    }

    /** For a table of several, in which none may be rounded away. */
    public Money onAll(List<Trade> trades) {
        return new Money(currency, trades.stream().allMatch(trade -> on(trade).inCents()));
    }

    public String amount(double value) {
        return inCents ? grouped(value, 2) : Figures.precise(value);
    }

    /** An error or an allowance. One that is below a cent keeps its size. */
    public String size(double value) {
        return inCents ? value != 0 && Math.abs(value) < 0.005 ? "<0.01" : amount(value) : Figures.rough(value);
    }

    public String signed(double value) {
        String text = inCents ? amount(value) : Figures.rough(value);
        return value > 0 && !text.equals("0.00") ? "+" + text : text;
    }

    public String notional(double value) {
        return value >= Trade.SMALLEST_REAL_NOTIONAL ? grouped(value, 0) : Figures.precise(value);
    }

    /** For text outside a table, which has no heading to say it. */
    public String withCurrency(String amount) {
        return currency.isEmpty() ? amount : amount + " " + currency;
    }

    public String heading(String title) {
        return currency.isEmpty() ? title : title + ", " + currency;
    }

    /** {@code String.format} takes several times as long, and a book has a million of these. */
    private static String grouped(double value, int decimals) {
        StringBuilder text = new StringBuilder(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int first = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
