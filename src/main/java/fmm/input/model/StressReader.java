package fmm.input.model;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.input.market.MarketReader;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.scenario.InputException;
import fmm.scenario.Stress;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one entry of {@code stresses}. */
public final class StressReader {
    private static final List<String> KEYS = List.of(
            "parallel", "twist", "scale-volatility", "volatility", "correlation", "decay", "dynamics", "shift", "beta");

    private StressReader() {}

    /** @param baseIsReal false if the model was refused, and this one only stands in for it */
    public static Stress read(Field field, Model base, boolean baseIsReal) {
        boolean changesDynamics = Stream.of("dynamics", "shift", "beta")
                .anyMatch(key -> field.peek(key).isPresent());
        Dynamics.Kind kind = field.peek("dynamics")
                .map(word -> word.choice(Dynamics.Kind.class))
                .orElse(base.dynamics().kind());
        Fields fields = changesDynamics && baseIsReal
                ? ModelReader.fields(field, kind, "stress", KEYS.stream().filter(key -> !key.matches("shift|beta")))
                : field.fields("a stress", KEYS.toArray(String[]::new));
        if (!baseIsReal) {
            throw InputException.alreadyReported();
        }
        fields.forbidBoth("volatility", "scale-volatility");
        Market market = shifted(fields, base.market());
        Dynamics dynamics = changesDynamics ? ModelReader.dynamics(kind, fields, market.tenor()) : base.dynamics();
        ModelReader.requireAboveFloors(dynamics, market, field.position());
        Model model = new Model(
                market,
                dynamics,
                fields.optional("volatility")
                        .map(given -> VolatilityReader.read(given, market.tenor()))
                        .orElseGet(() -> rescaled(fields, base, dynamics)),
                fields.optional("decay").map(ModelReader::decayPower).orElse(base.decayPower()),
                fields.optional("correlation")
                        .map(given -> CorrelationReader.read(given, market.tenor()))
                        .orElse(base.correlation()));
        if (model.equals(base)) {
            throw field.refuse("changes nothing", "Give it one or more of: " + String.join(", ", KEYS) + ".");
        }
        ModelReader.requireComputable(model, field);
        return new Stress(field.name(), field.node().toText(), model);
    }

    /** A twist turns the curve about its middle: the last forward rises against the first by that much. */
    private static Market shifted(Fields fields, Market market) {
        Tenor tenor = market.tenor();
        double parallel = fields.optional("parallel").map(Numbers::rate).orElse(0.0);
        double twist = fields.optional("twist").map(Numbers::rate).orElse(0.0);
        double span = tenor.time(tenor.periods()) - tenor.time(1);
        Market moved = market.shifted(k ->
                parallel + (span == 0 ? 0 : twist * ((tenor.time(k) - tenor.time(1)) / span - 0.5)));
        MarketReader.requireBonds(moved, rate -> fields.position());
        return moved;
    }

    /** Under other dynamics each rate keeps the absolute volatility that it has on the unstressed curve. */
    private static Volatility rescaled(Fields fields, Model base, Dynamics dynamics) {
        double scale = fields.optional("scale-volatility")
                .map(factor -> Numbers.satisfying(
                        factor, f -> f > 0 && f <= 100, "a factor above 0 and up to 100, such as 1.5"))
                .orElse(1.0);
        if (scale == 1 && dynamics.equals(base.dynamics())) {
            return base.volatility();
        }
        ModelReader.requireAboveFloors(dynamics, base.market(), fields.position());
        return new Volatility.Scaled(
                base.volatility(),
                IntStream.rangeClosed(1, base.tenor().periods())
                        .mapToObj(k -> {
                            double forward = base.market().forward(k);
                            return scale * base.dynamics().diffusion(k, forward) / dynamics.diffusion(k, forward);
                        })
                        .toList());
    }
}
