package fmm.input.model;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.market.Tenor;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;

/** Reads a model's {@code volatility}. */
final class VolatilityReader {
    private static final double LARGEST_BARE_VOLATILITY = 3;

    private VolatilityReader() {}

    static Volatility read(Field field, Tenor tenor) {
        if (!field.isMapping()) {
            return new Volatility.Constant(Numbers.byRate(field, tenor.periods(), VolatilityReader::level));
        }
        Field form = field.fields("a volatility", "abcd", "by-period", "calibrate", "quotes")
                .either("abcd", "by-period");
        return form.name().equals("abcd") ? abcd(form, tenor) : byPeriod(form, tenor);
    }

    private static double level(Field field) {
        return Numbers.notNegative(field, LARGEST_BARE_VOLATILITY);
    }

    private static Volatility abcd(Field field, Tenor tenor) {
        List<Field> items = field.numbers(0, false);
        if (items.size() != 4) {
            throw field.refuse("has " + Figures.count(items.size(), "value"), "Give four: [a, b, c, d].");
        }
        Volatility.Abcd abcd = new Volatility.Abcd(
                Numbers.any(items.get(0)),
                Numbers.any(items.get(1)),
                Numbers.notNegative(items.get(2)),
                Numbers.any(items.get(3)));
        double longest = tenor.time(tenor.periods() - 1);
        // The least value is at an end or at the curve's one turning point.
        double turning = abcd.b() * abcd.c() == 0 ? 0 : 1 / abcd.c() - abcd.a() / abcd.b();
        for (double years : new double[] {0, longest, Math.max(0, Math.min(longest, turning))}) {
            if (abcd.withTimeLeft(years) < 0) {
                throw field.refuse(
                        "gives a negative volatility " + Figures.rough(years) + " years before a rate's period starts",
                        "Raise d.");
            }
        }
        return abcd;
    }

    private static Volatility byPeriod(Field field, Tenor tenor) {
        String remedy = "Give a row for each rate, where row k has k values.";
        List<Field> rows = field.items();
        if (rows.size() != tenor.periods()) {
            throw field.refuse(
                    "has %s but the tenor has %s"
                            .formatted(Figures.count(rows.size(), "row"), Figures.count(tenor.periods(), "rate")),
                    remedy);
        }
        List<List<Double>> values = new ArrayList<>();
        for (Field row : rows) {
            List<Field> items = row.numbers(0, false);
            if (items.size() != values.size() + 1) {
                throw row.refuse(
                        "has %s in row %s".formatted(Figures.count(items.size(), "value"), values.size() + 1), remedy);
            }
            values.add(Field.readAll(items, VolatilityReader::level));
        }
        return new Volatility.ByPeriod(values);
    }
}
