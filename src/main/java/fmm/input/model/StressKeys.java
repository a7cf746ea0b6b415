package fmm.input.model;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.model.Dynamics;
import fmm.scenario.InputException;
import fmm.scenario.Stress;
import fmm.trade.Environment;
import java.util.List;
import java.util.stream.Stream;

/**
 * The keys of one stress, which depend on the dynamics that it leads to.
 *
 * @param changesDynamics whether it gives the kind or its parameter
 */
record StressKeys(Field field, Fields fields, Dynamics.Kind kind, boolean changesDynamics) {
    private static final List<String> COMMON =
            List.of("parallel", "twist", "scale-volatility", "volatility", "correlation", "decay", "dynamics");
    private static final List<String> PARAMETERS = List.of("shift", "beta", "mean-reversion");
    private static final List<String> ALL =
            Stream.concat(COMMON.stream(), PARAMETERS.stream()).toList();

    /** @param baseIsReal false if the model was refused, and the one of this kind only stands in for it */
    static StressKeys of(Field field, Dynamics.Kind base, boolean baseIsReal) {
        boolean changesDynamics = Stream.concat(Stream.of("dynamics"), PARAMETERS.stream())
                .anyMatch(key -> field.peek(key).isPresent());
        Dynamics.Kind kind = field.peek("dynamics")
                .map(word -> word.choice(Dynamics.Kind.class))
                .orElse(base);
        Fields fields = baseIsReal && (changesDynamics || kind == Dynamics.Kind.HULL_WHITE)
                ? ModelReader.fields(field, kind, "stress", COMMON.stream())
                : field.fields("a stress", ALL.toArray(String[]::new));
        if (!baseIsReal) {
            throw InputException.alreadyReported();
        }
        fields.forbidBoth("volatility", "scale-volatility");
        if (kind != base && (kind == Dynamics.Kind.HULL_WHITE || base == Dynamics.Kind.HULL_WHITE)) {
            // The short rate's volatility is no forward rate's, and it comes with no correlation.
            fields.required("volatility");
            fields.required(base == Dynamics.Kind.HULL_WHITE ? "correlation" : "mean-reversion");
        }
        return new StressKeys(field, fields, kind, changesDynamics);
    }

    boolean isHullWhite() {
        return kind == Dynamics.Kind.HULL_WHITE;
    }

    double parallel() {
        return fields.optional("parallel").map(Numbers::rate).orElse(0.0);
    }

    double twist() {
        return fields.optional("twist").map(Numbers::rate).orElse(0.0);
    }

    double volatilityScale() {
        return fields.optional("scale-volatility")
                .map(factor -> Numbers.satisfying(
                        factor, f -> f > 0 && f <= 100, "a factor above 0 and up to 100, such as 1.5"))
                .orElse(1.0);
    }

    double decayPower(double base) {
        return isHullWhite()
                ? 1
                : fields.optional("decay").map(ModelReader::decayPower).orElse(base);
    }

    InputException changesNothing() {
        return field.refuse("changes nothing", "Give it one or more of: " + String.join(", ", ALL) + ".");
    }

    Stress leadingTo(Environment environment) {
        return new Stress(field.name(), field.node().toText(), environment);
    }
}
