package fmm.input.check;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.study.Convergence;
import fmm.check.study.ErrorTable;
import fmm.check.study.SamplingError;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.engine.Refinement;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.engine.EngineReader;
import fmm.input.grammar.Numbers;
import fmm.model.Model;
import fmm.model.ModelLimits;
import fmm.numerics.Figures;
import fmm.product.Option;
import fmm.scenario.InputException;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the checks that refine a grid or a simulation. */
final class StudyCheckReader {
    private static final int FEWEST_LEVELS = 3;
    private static final CheckSelector.Fit<NamedEngine> GRID =
            new CheckSelector.Fit<>("a PDE engine", named -> named.engine() instanceof GridEngine);

    private static final CheckSelector.Fit<Trade> UNEXPIRED = new CheckSelector.Fit<>(
            "an option that expires after today",
            trade -> trade.isOpenOption() && ((Option) trade.product()).lastFixing() > 0);

    private StudyCheckReader() {}

    static List<Check> convergence(Field field, CheckSelector selector) {
        Refinement.Direction direction = field.peek("in")
                .map(word -> word.choice(Refinement.Direction.class))
                .orElse(Refinement.Direction.SPACE);
        boolean inSpace = direction == Refinement.Direction.SPACE;
        String levelsKey = inSpace ? "intervals" : "steps";
        Fields fields = field.fields(
                "a convergence check in " + Field.spelling(direction),
                "type",
                "product",
                "engine",
                "in",
                levelsKey,
                "order",
                "tolerance");
        Optional<List<Integer>> levels = fields.optional(levelsKey)
                .map(list -> geometric(list, inSpace ? EngineReader::intervals : EngineReader::steps, FEWEST_LEVELS));
        double order = fields.optional("order").map(Numbers::positive).orElse(Convergence.DEFAULT_ORDER);
        double tolerance =
                fields.optional("tolerance").map(Numbers::notNegative).orElse(Convergence.DEFAULT_TOLERANCE);
        if (tolerance >= order) {
            throw new InputException(
                    fields.position(),
                    "an order of %s less a tolerance of %s would accept any order"
                            .formatted(Figures.rough(order), Figures.rough(tolerance)),
                    "Raise 'order', or give a smaller 'tolerance'.");
        }
        List<Check> checks = new ArrayList<>();
        for (Subject subject : selector.subjects(fields, UNEXPIRED, GRID)) {
            List<Integer> chosen = levels.orElseGet(() ->
                    defaultLevels(subject, direction, selector.environment().modelOf(subject.trade()), fields));
            checks.add(new Convergence(subject, new Refinement(direction, chosen, false), order, tolerance));
        }
        return checks;
    }

    private static List<Integer> defaultLevels(
            Subject subject, Refinement.Direction direction, Model model, Fields fields) {
        if (subject.trade().contract() != null && ModelLimits.of(model).isPresent()) {
            // The trade will be refused for that, and this check dropped with it.
            return List.of();
        }
        try {
            return ((GridEngine) subject.engine().engine())
                    .defaultLevels(model, subject.trade().product(), direction);
        } catch (PricingRefusal refusal) {
            throw new InputException(
                    fields.position(),
                    "'" + subject.trade().name() + "' cannot be studied: " + refusal.reason(),
                    refusal.remedy());
        }
    }

    static List<Check> errorTable(Field field, CheckSelector selector) {
        Fields fields = field.fields(
                "an error-table check", "type", "product", "engine", "intervals", "against", "rms", "max", "relative");
        List<Integer> levels = new ArrayList<>(geometric(fields.required("intervals"), EngineReader::intervals, 1));
        List<Double> rms = column(fields.required("rms"), levels.size());
        List<Double> max = column(fields.required("max"), levels.size());
        int finest = levels.get(levels.size() - 1);
        int against = EngineReader.intervals(fields.required("against"));
        if (against <= finest || against % finest != 0) {
            throw fields.required("against")
                    .refuseText("which does not refine " + finest + " intervals", "Use a whole multiple of them.");
        }
        levels.add(against);
        Refinement refinement = new Refinement(Refinement.Direction.SPACE, levels, true);
        double relative = Numbers.fraction(fields.required("relative"));
        return selector.subjects(fields, CheckSelector.ANY_TRADE, GRID).stream()
                .<Check>map(subject -> new ErrorTable(subject, refinement, rms, max, relative))
                .toList();
    }

    static List<Check> samplingError(Field field, CheckSelector selector) {
        Fields fields = field.fields("a sampling-error check", "type", "product", "engine", "paths");
        List<Integer> paths = fields.optional("paths")
                .map(list -> geometric(
                        list, size -> (int) Numbers.whole(size, 2, EngineReader.MOST_EXTRA_PATHS), FEWEST_LEVELS))
                .orElse(SamplingError.DEFAULT_PATHS);
        return selector.subjects(fields, CheckSelector.ANY_TRADE, CheckSelector.SIMULATION).stream()
                .<Check>map(subject -> new SamplingError(subject, paths))
                .toList();
    }

    private static List<Double> column(Field field, int levels) {
        if (field.items().size() != levels) {
            throw field.refuse(
                    "does not have " + Figures.count(levels, "value"), "Give one for each entry of 'intervals'.");
        }
        return field.items().stream().map(Numbers::positive).toList();
    }

    /** A finer grid must hold the coarser one's nodes, and only a constant factor makes differences comparable. */
    private static List<Integer> geometric(Field field, Function<Field, Integer> reader, int fewest) {
        List<Integer> levels = field.items().stream().map(reader).toList();
        if (levels.size() < fewest) {
            throw field.refuse(
                    "has " + Figures.count(levels.size(), "level"),
                    "Give " + fewest + " or more, like [16, 32, 64, 128].");
        }
        for (int i = 1; i < levels.size(); i++) {
            long factor = levels.get(1) / levels.get(0);
            if (factor < 2 || levels.get(i) != factor * levels.get(i - 1)) {
                throw field.refuse(
                        "does not grow by one whole factor", "Double or triple each level, like [16, 32, 64, 128].");
            }
        }
        return levels;
    }
}
