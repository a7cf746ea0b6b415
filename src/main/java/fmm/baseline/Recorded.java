package fmm.baseline;

import fmm.check.Check;
import fmm.check.InsideInterval;
import fmm.check.Verdict;
import fmm.engine.Sample;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.json.JsonFile;
import fmm.numerics.Distributions;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a comparison needs of a results document. Fields that it does not know are ignored, so later versions can add some. */
public record Recorded(List<Outcome> scenarios, Verdict verdict) {
    /** Of the results document. */
    public static final int FORMAT = 1;

    /** Where a document does not say: the fewest that a Sobol run has, which gives the widest interval. */
    private static final double ASSUMED_DEGREES_OF_FREEDOM = 63;

    /** One scenario's results. */
    public record Outcome(
            String name, String source, Verdict verdict, double falseAlarm, List<Value> values, List<Judged> checks) {}

    /**
     * What identifies a value within its scenario.
     *
     * @param of {@code price}, or a sensitivity
     * @param stress empty for none
     */
    public record Key(String product, String engine, String of, String stress) {
        @Override
        public String toString() {
            return of + " of " + product + " by " + engine + (stress.isEmpty() ? "" : " under " + stress);
        }
    }

    /**
     * A price or a sensitivity.
     *
     * @param size what the resolution is a fraction of: the value, or a swap's larger leg
     * @param inputs differs when the market, the model or the terms do; empty if not recorded
     */
    record Value(
            Key key,
            double value,
            double error,
            @Nullable Sample sample,
            boolean toleranceMet,
            double notional,
            double size,
            double resolution,
            String inputs) {}

    /** A check's verdict. */
    record Judged(String type, Key key, boolean pin, Verdict verdict) {
        String title() {
            return type + (pin ? " (pin)" : "") + " check on the " + key;
        }
    }

    /** @throws InputException if the text is not a results document */
    public static Recorded parse(String text, Path file) {
        Field root = new Field("the results", JsonFile.parse(text, file));
        root.requireFormat(FORMAT);
        List<Outcome> scenarios =
                root.member("scenarios").items().stream().map(Recorded::outcome).toList();
        if (scenarios.stream().allMatch(scenario -> scenario.values().isEmpty())) {
            throw root.refuse(
                    "hold no prices, so there is nothing to compare", "Name the results.json of a run that priced.");
        }
        return new Recorded(scenarios, root.member("verdict").choice(Verdict.class));
    }

    private static Outcome outcome(Field scenario) {
        List<Value> values = new ArrayList<>();
        scenario.member("prices").items().forEach(price -> values.add(value(price, "", text(scenario, "model"))));
        list(scenario, "sensitivities").forEach(each -> values.add(value(each, "", text(scenario, "model"))));
        for (Field stress : list(scenario, "stresses")) {
            list(stress, "prices")
                    .forEach(price -> values.add(value(price, text(stress, "name"), text(stress, "model"))));
        }
        return new Outcome(
                scenario.member("name").text(),
                scenario.member("source").text(),
                scenario.member("verdict").choice(Verdict.class),
                scenario.peek("falseAlarm").map(Numbers::fraction).orElse(Scenario.DEFAULT_FALSE_ALARM),
                values,
                list(scenario, "checks").stream()
                        .map(check -> new Judged(
                                check.member("type").text(),
                                key(check, text(check, "stress")),
                                check.peek("pin").map(Field::flag).orElse(false),
                                check.member("verdict").choice(Verdict.class)))
                        .toList());
    }

    private static Key key(Field entry, String stress) {
        return new Key(
                entry.member("product").text(),
                entry.member("engine").text(),
                entry.peek("of").map(Field::text).orElse(Check.PRICE),
                stress);
    }

    private static Value value(Field entry, String stress, String model) {
        double value = Numbers.any(entry.member("value"));
        double error = Numbers.notNegative(entry.member("error"));
        return new Value(
                key(entry, stress),
                value,
                error,
                entry.peek("bias").or(() -> entry.peek("low")).isPresent() ? sample(entry, value, error) : null,
                entry.peek("toleranceMet").map(Field::flag).orElse(true),
                number(entry, "notional", 1),
                number(entry, "leg", Math.abs(value)),
                entry.peek("resolution").map(Numbers::fraction).orElse(InsideInterval.DEFAULT_RESOLUTION),
                model.isEmpty() ? "" : model + text(entry, "terms"));
    }

    private static Sample sample(Field entry, double value, double error) {
        double freedom = Math.max(1, number(entry, "degreesOfFreedom", ASSUMED_DEGREES_OF_FREEDOM));
        long paths = (long) number(entry, "paths", Long.MAX_VALUE);
        double gap = entry.peek("upper").map(Numbers::any).orElse(value) - value;
        return new Sample(
                error / Distributions.twoSidedQuantile(Sample.USUAL_MISS, freedom),
                freedom,
                paths,
                (long) number(entry, "payingPaths", (double) paths),
                false,
                number(entry, "bias", 0),
                gap > 0 ? new Sample.Exercise(gap, 0, List.of()) : null);
    }

    private static double number(Field entry, String key, double absent) {
        return entry.peek(key).map(Numbers::notNegative).orElse(absent);
    }

    private static String text(Field entry, String key) {
        return entry.peek(key).map(Field::text).orElse("");
    }

    private static List<Field> list(Field entry, String key) {
        return entry.peek(key).map(Field::items).orElse(List.of());
    }
}
