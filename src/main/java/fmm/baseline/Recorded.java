package fmm.baseline;

import fmm.check.Check;
import fmm.check.Limits;
import fmm.check.Verdict;
import fmm.check.value.InsideInterval;
import fmm.engine.Sample;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.json.JsonFile;
import fmm.numerics.Distributions;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a comparison needs of a results document. Fields that it does not know are ignored, so later versions can add some. */
public record Recorded(List<Outcome> scenarios, Verdict verdict) {
    /** Of the results document. */
    public static final int FORMAT = 1;

    /** Where a document does not say: the fewest that a Sobol run has, which gives the widest interval. */
    private static final double ASSUMED_DEGREES_OF_FREEDOM = 63;

    /**
     * One scenario's results.
     *
     * @param terms by product
     * @param engines by name
     * @param remarks its notes and warnings
     */
    public record Outcome(
            String name,
            String source,
            Verdict verdict,
            double falseAlarm,
            List<Value> values,
            List<Judged> checks,
            Map<String, RecordedTerms> terms,
            Map<String, RecordedEngine> engines,
            List<String> challengers,
            List<String> remarks) {
        Map<Key, Value> valuesByKey() {
            return values.stream().collect(Collectors.toMap(Value::key, value -> value, (first, twin) -> first));
        }

        /** Those with a value that differs in the other by more than both errors. */
        public Set<String> productsMovedIn(Outcome other) {
            Map<Key, Value> later = other.valuesByKey();
            return values.stream()
                    .filter(before -> {
                        Value after = later.get(before.key());
                        return after != null
                                && Math.abs(after.value() - before.value()) > before.error() + after.error();
                    })
                    .map(value -> value.key().product())
                    .collect(Collectors.toSet());
        }
    }

    /**
     * What identifies a value within its scenario.
     *
     * @param of {@code price}, or a sensitivity
     * @param stress or the challenger; empty for none
     */
    public record Key(String product, String engine, String of, String stress) {
        Key with(String otherEngine, String otherStress) {
            return new Key(product, otherEngine, of, otherStress);
        }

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
     * @param method the same for two runs on the same random numbers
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
            boolean statesResolution,
            String inputs,
            String method) {}

    /**
     * A check's verdict.
     *
     * @param limits null in the results of version 0.2.0 and before
     * @param confidence of its interval, if it has one
     */
    record Judged(
            String type,
            Key key,
            boolean pin,
            Verdict verdict,
            @Nullable Limits limits,
            @Nullable Double confidence,
            String threshold,
            String message) {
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
        Map<String, RecordedEngine> engines = RecordedEngine.of(scenario);
        Map<String, String> settings = new HashMap<>();
        engines.forEach((name, engine) -> settings.put(name, engine.settings()));
        scenario.member("prices")
                .items()
                .forEach(price -> values.add(value(price, "", text(scenario, "model"), settings)));
        list(scenario, "sensitivities").forEach(each -> values.add(value(each, "", text(scenario, "model"), settings)));
        BiConsumer<Field, String> add = (variant, name) -> list(variant, "prices")
                .forEach(price -> values.add(value(price, name, text(variant, "model"), settings)));
        list(scenario, "stresses").forEach(stress -> add.accept(stress, text(stress, "name")));
        list(scenario, "challengers")
                .forEach(challenger -> add.accept(challenger, challenger(challenger.member("name"))));
        return new Outcome(
                scenario.member("name").text(),
                scenario.member("source").text(),
                scenario.member("verdict").choice(Verdict.class),
                scenario.peek("falseAlarm").map(Numbers::fraction).orElse(Scenario.DEFAULT_FALSE_ALARM),
                values,
                list(scenario, "checks").stream()
                        .map(check -> new Judged(
                                check.member("type").text(),
                                key(
                                        check,
                                        check.peek("challenger")
                                                .map(Recorded::challenger)
                                                .orElseGet(() -> text(check, "stress"))),
                                check.peek("pin").map(Field::flag).orElse(false),
                                check.member("verdict").choice(Verdict.class),
                                check.peek("limits").map(Recorded::limits).orElse(null),
                                check.peek("interval")
                                        .map(interval -> optional(interval, "confidence"))
                                        .orElse(null),
                                text(check, "threshold"),
                                text(check, "message")))
                        .toList(),
                RecordedTerms.of(scenario),
                engines,
                list(scenario, "challengers").stream()
                        .map(challenger -> text(challenger, "name"))
                        .toList(),
                Stream.of("notes", "warnings")
                        .flatMap(key -> list(scenario, key).stream())
                        .map(Field::text)
                        .toList());
    }

    private static String challenger(Field name) {
        return new Variant.Label(Variant.Kind.CHALLENGER, name.text()).title();
    }

    private static Limits limits(Field entry) {
        return new Limits(
                optional(entry, "low"),
                optional(entry, "high"),
                optional(entry, "absolute"),
                optional(entry, "relative"),
                optional(entry, "resolution"),
                optional(entry, "confidence"),
                entry.peek("against").map(against -> against.node().toText()).orElse(null),
                entry.peek("strikes")
                        .map(strikes ->
                                strikes.items().stream().map(Numbers::any).toList())
                        .orElse(null));
    }

    private static @Nullable Double optional(Field entry, String key) {
        return entry.peek(key).map(Numbers::any).orElse(null);
    }

    private static Key key(Field entry, String stress) {
        return new Key(
                entry.member("product").text(),
                entry.member("engine").text(),
                entry.peek("of").map(Field::text).orElse(Check.PRICE),
                stress);
    }

    private static Value value(Field entry, String stress, String model, Map<String, String> settings) {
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
                entry.peek("resolution").isPresent(),
                model.isEmpty() ? "" : model + text(entry, "terms"),
                settings.get(text(entry, "engine")) + text(entry, "work"));
    }

    private static Sample sample(Field entry, double value, double error) {
        double freedom = Math.max(1, number(entry, "degreesOfFreedom", ASSUMED_DEGREES_OF_FREEDOM));
        long paths = (long) number(entry, "paths", Long.MAX_VALUE);
        double gap = entry.peek("upper").map(Numbers::any).orElse(value)
                - entry.peek("lower").map(Numbers::any).orElse(value)
                + number(entry, "dualityGap", 0);
        return new Sample(
                error / Distributions.twoSidedQuantile(Sample.USUAL_MISS, freedom),
                freedom,
                paths,
                (long) number(entry, "payingPaths", (double) paths),
                false,
                number(entry, "bias", 0),
                gap > 0 ? new Sample.Exercise(gap, 0, entry.peek("dualityGap").isPresent(), List.of()) : null);
    }

    private static double number(Field entry, String key, double absent) {
        return entry.peek(key).map(Numbers::notNegative).orElse(absent);
    }

    static String text(Field entry, String key) {
        return entry.peek(key).map(Field::text).orElse("");
    }

    static List<Field> list(Field entry, String key) {
        return entry.peek(key).map(Field::items).orElse(List.of());
    }
}
