package fmm.input;

import fmm.calibration.Calibrator;
import fmm.check.Check;
import fmm.engine.Sensitivity;
import fmm.input.check.CalibrationCheckReader;
import fmm.input.check.CheckReader;
import fmm.input.check.CheckSelector;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.model.ModelReader;
import fmm.input.model.StressReader;
import fmm.input.model.TemplateReader;
import fmm.numerics.Figures;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code stresses} and {@code challengers}, and gives each its checks. */
final class VariantReader {
    private static final int MOST_ENTRIES = 1000;

    private final Fields fields;
    private final PricedParts parts;
    private final ReadContext context;
    private final Problems problems;

    VariantReader(Fields fields, PricedParts parts, ReadContext context, Problems problems) {
        this.fields = fields;
        this.parts = parts;
        this.context = context;
        this.problems = problems;
    }

    /** Without their checks. */
    List<Variant> read() {
        return Stream.concat(
                        each(
                                "stresses",
                                Variant.Kind.STRESS,
                                stress -> StressReader.read(stress, parts.environment(), parts.modelIsReal())),
                        each("challengers", Variant.Kind.CHALLENGER, this::challenger))
                .toList();
    }

    private Stream<Variant> each(String key, Variant.Kind kind, Function<Field, Environment> reader) {
        Function<Field, Variant> variant = entry -> new Variant(
                new Variant.Label(kind, entry.name()), entry.node().toText(), reader.apply(entry), List.of());
        return fields
                .optional(key, all -> NamedSection.readEach(all, MOST_ENTRIES, variant, new HashSet<>()))
                .orElse(List.of())
                .stream();
    }

    private Environment challenger(Field entry) {
        Field model = context.peekAt(entry.part("model", entry.node()));
        if (parts.environment() instanceof Environment.SharedTenor shared) {
            return ModelReader.read(
                    model,
                    shared.model().market(),
                    context,
                    problems::isEmpty,
                    note -> context.note("Under the challenger '" + entry.name() + "': " + note));
        }
        return TemplateReader.read(model, ((Environment.OwnTenors) parts.environment()).market(), context);
    }

    /** @param checks the scenario's own; with none, nothing is checked */
    Variant withChecks(Variant variant, List<Located<Check>> checks, CheckSelector selector) {
        if (checks.isEmpty() || !problems.isEmpty()) {
            return variant;
        }
        Calibrator calibrator = variant.environment().calibrator();
        List<Located<Check>> all = checks.stream()
                .filter(check -> runsUnder(variant, check.value()))
                .collect(Collectors.toCollection(ArrayList::new));
        noteUncompared(variant, checks, all);
        if (variant.is(Variant.Kind.CHALLENGER) && calibrator == null) {
            context.log()
                    .warn("Nothing shows that " + variant.label().words()
                            + " fits the market, as it is not calibrated. It can widen any range.");
        }
        if (calibrator != null && calibrator.keepsFit()) {
            CheckSelector under = selector.in(variant.environment());
            for (Field entry : fields.required("checks").items()) {
                if (CalibrationCheckReader.isOne(entry)) {
                    CheckReader.comparisons(entry, under, context)
                            .forEach(check -> all.add(new Located<>(check, entry.position())));
                }
            }
            Position position = fields.required(variant.is(Variant.Kind.STRESS) ? "stresses" : "challengers")
                    .position();
            CalibrationCheckReader.unasked(
                            under, all.stream().map(Located::value).toList())
                    .forEach(check -> all.add(new Located<>(check, position)));
        }
        return variant.with(List.copyOf(all));
    }

    /** Under a stress, an option that the scenario itself does not compare is among its unchecked prices already. */
    private void noteUncompared(Variant variant, List<Located<Check>> own, List<Located<Check>> repeated) {
        Function<List<Located<Check>>, Set<Trade>> compared = checks -> checks.stream()
                .map(Located::value)
                .filter(Check::comparesEngines)
                .flatMap(check -> check.trade().stream())
                .collect(Collectors.toSet());
        Set<Trade> before = compared.apply(own);
        Set<Trade> again = compared.apply(repeated);
        List<String> names = parts.trades().stream()
                .filter(trade -> trade.isOpenOption()
                        && !again.contains(trade)
                        && (variant.is(Variant.Kind.CHALLENGER) || before.contains(trade)))
                .map(Trade::name)
                .toList();
        if (!names.isEmpty()) {
            context.note("Under " + variant.label().words()
                    + ", no check compares two engines that follow the model on: " + Figures.some(names) + ".");
        }
    }

    private static boolean runsUnder(Variant variant, Check check) {
        return check.comparesEngines()
                && check.requests().stream().allMatch(request -> {
                    Sensitivity sensitivity = request.sensitivity();
                    return variant.isPricedBy(request.engine(), check.trade().orElseThrow())
                            && (sensitivity == null
                                    || sensitivity.kind() != Sensitivity.Kind.QUOTE_VEGA
                                    || variant.environment().calibrator() != null);
                });
    }
}
