package fmm.input;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads {@code market}. */
final class MarketReader {
    private static final int MOST_PERIODS = 600;
    private static final double LONGEST_TENOR_YEARS = 200;

    private MarketReader() {}

    static Market read(Field field) {
        Fields fields = field.fields("the market", "tenor", "forwards");
        Tenor tenor = tenor(fields.required("tenor"));
        List<Field> written = Numbers.byRateFields(fields.required("forwards"), tenor.periods());
        Market market = new Market(tenor, written.stream().map(Numbers::rate).toList());
        requireBonds(market, rate -> written.get(rate - 1).position());
        return market;
    }

    static void requireBonds(Market market, IntFunction<Position> positionOfRate) {
        for (int rate = 1; rate <= market.tenor().periods(); rate++) {
            if (1 + market.tenor().accrual(rate) * market.forward(rate) <= 0) {
                throw new InputException(
                        positionOfRate.apply(rate),
                        "R%s is %s, which loses more than the principal in one period"
                                .formatted(rate, Figures.percent(market.forward(rate))),
                        "Check its sign and unit.");
            }
        }
    }

    private static Tenor tenor(Field field) {
        List<Double> times = field.isMapping() ? regular(field) : listed(field);
        if (times.get(times.size() - 1) > LONGEST_TENOR_YEARS) {
            throw field.refuse(
                    "runs for more than " + Figures.rough(LONGEST_TENOR_YEARS) + " years", "Give its times in years.");
        }
        return Tenor.of(times);
    }

    private static List<Double> listed(Field field) {
        List<Field> items = field.items();
        requirePeriods(field, items.size() - 1);
        List<Double> times = new ArrayList<>();
        for (Field item : items) {
            double time = Times.years(item);
            if (times.isEmpty() && time != 0) {
                throw item.refuse("starts at " + item.text(), "Start it with 0, which is today.");
            }
            if (!times.isEmpty() && time <= times.get(times.size() - 1) + 2 * Times.SAME_TIME) {
                throw item.refuseText(
                        "which is not after the time before it", "List the times in rising order, each once.");
            }
            times.add(time);
        }
        return times;
    }

    private static List<Double> regular(Field field) {
        Fields fields = field.fields("a regular tenor", "every", "until");
        double every = Times.years(fields.required("every"));
        double until = Times.years(fields.required("until"));
        if (every <= 2 * Times.SAME_TIME) {
            throw fields.required("every").refuseText("which is out of range", "It must be above 0.");
        }
        long periods = Math.round(until / every);
        requirePeriods(field, periods);
        if (Math.abs((double) periods * every - until) > Times.SAME_TIME) {
            throw fields.required("until")
                    .refuseText(
                            "which is not a whole number of periods",
                            "Use a multiple of 'every', or list the tenor's times.");
        }
        return IntStream.rangeClosed(0, (int) periods)
                .mapToObj(date -> until * date / (double) periods)
                .toList();
    }

    private static void requirePeriods(Field field, long periods) {
        if (periods < 1 || periods > MOST_PERIODS) {
            throw field.refuse(
                    "has " + Figures.count(Math.max(0, periods), "period"), "Give it from 1 to " + MOST_PERIODS + ".");
        }
    }
}
