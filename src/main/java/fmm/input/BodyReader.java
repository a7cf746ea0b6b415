package fmm.input;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.value.Completeness;
import fmm.check.value.Coverage;
import fmm.engine.NamedEngine;
import fmm.engine.Sensitivity;
import fmm.engine.external.ExternalEngine;
import fmm.input.check.CalibrationCheckReader;
import fmm.input.check.CheckReader;
import fmm.input.check.CheckSelector;
import fmm.input.check.Quantities;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.engine.EngineReader;
import fmm.input.grammar.Numbers;
import fmm.input.model.QuotesReader;
import fmm.numerics.Figures;
import fmm.quote.MarketQuotes;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.OutsidePrices;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads what a scenario does with its model and trades. A part that is refused does not keep the others from being read. */
final class BodyReader {
    private static final int MOST_ENTRIES = 1000;
    private static final int MOST_PRICES = 1_000_000;
    private static final double SMALLEST_FALSE_ALARM = 1e-12;

    private final Fields fields;
    private final PricedParts parts;
    private final ReadContext context;
    private final Problems problems;
    private final Set<String> refused;

    /** @param problems where the fields report to */
    BodyReader(Fields fields, PricedParts parts, ReadContext context, Problems problems) {
        this.fields = fields;
        this.parts = parts;
        this.context = context;
        this.problems = problems;
        refused = new HashSet<>(parts.refused());
    }

    /** The result has a meaning only if there were no problems. */
    Scenario read(Scenario.Heading heading) {
        Environment environment = parts.environment();
        List<Located<NamedEngine>> engines = engines();
        CheckSelector selector = new CheckSelector(
                environment,
                parts.trades(),
                engines.stream().map(Located::value).toList(),
                fields.optional("challengers").isPresent(),
                refused,
                isComplete(),
                NamedEngine.ALL_TYPES);
        List<Sensitivity> sensitivities = fields
                .optional(
                        "sensitivities",
                        list -> Field.readAll(list.oneOrMore(), item -> Quantities.listed(item, environment)))
                .orElse(List.of())
                .stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Located<Check>> checks = withImpliedChecks(checks(selector), selector, engines);
        VariantReader variantReader = new VariantReader(fields, parts, context, problems);
        List<Variant> variants = variantReader.read().stream()
                .map(variant -> variantReader.withChecks(variant, checks, selector))
                .toList();
        if (problems.isEmpty()) {
            QuoteNotes.of(parts, engines, variants).forEach(context::note);
            new Approximations(parts, checks, context.log()).report(engines, variants);
        }
        return new Scenario(
                heading,
                environment,
                parts.trades(),
                engines,
                sensitivities,
                checks,
                variants,
                fields.optional(
                                "false-alarm",
                                rate -> Numbers.satisfying(
                                        rate, p -> p >= SMALLEST_FALSE_ALARM && p < 1, "from 1e-12 to below 1 (100%)"))
                        .orElse(Scenario.DEFAULT_FALSE_ALARM),
                context.remarks(),
                parts.origins());
    }

    private boolean isComplete() {
        return problems.isEmpty() && parts.origins().refusals().isEmpty();
    }

    private List<Located<NamedEngine>> engines() {
        Function<Field, Located<NamedEngine>> reader = engine -> new Located<>(
                EngineReader.read(engine, parts.environment(), parts.trades(), this::modelQuotes, context),
                engine.position());
        List<Located<NamedEngine>> engines = fields.optional("engines").isEmpty()
                ? EngineReader.defaults().stream()
                        .map(engine -> new Located<>(engine, fields.position()))
                        .toList()
                : fields.optional("engines", all -> NamedSection.readEach(all, MOST_ENTRIES, reader, refused))
                        .orElse(List.of());
        if ((long) parts.trades().size() * engines.size() > MOST_PRICES) {
            throw new InputException(
                    fields.position(),
                    "the products and engines come to more than " + Figures.count(MOST_PRICES, "price"),
                    "Split the scenario.");
        }
        parts.trades().stream()
                .filter(trade -> problems.isEmpty()
                        && engines.stream().noneMatch(engine -> engine.value().takes(trade)))
                .findFirst()
                .ifPresent(trade -> problems.add(new Problem(
                        fields.required("engines").position(),
                        "no engine prices '" + trade.name() + "'",
                        "Add " + Field.spelling(trade.type()) + " to the 'types' of one.")));
        return engines;
    }

    /** A calibration on a whole tenor may have passed over their smiles, so they are then read again. */
    private Optional<MarketQuotes> modelQuotes() {
        return Optional.ofNullable(parts.environment().calibrator())
                .map(calibrator -> calibrator.fitsEachTrade()
                        ? calibrator.quotes()
                        : QuotesReader.read(
                                context.peekAt(fields.required("model"))
                                        .member("volatility")
                                        .member("quotes"),
                                parts.environment().schedule(),
                                context));
    }

    private List<Located<Check>> checks(CheckSelector selector) {
        List<Located<Check>> checks = new ArrayList<>();
        for (Field entry : fields.optional("checks", Field::items).orElse(List.of())) {
            problems.check(() -> CheckReader.read(entry, selector, context)
                    .forEach(check -> checks.add(new Located<>(check, entry.position()))));
            if (checks.size() > CheckReader.MOST_COMPARISONS) {
                throw CheckReader.tooMany(entry.position());
            }
        }
        return checks;
    }

    /** Outside prices must match the book, and a calibration its quotes, whether or not the scenario thinks to ask. */
    private List<Located<Check>> withImpliedChecks(
            List<Located<Check>> written, CheckSelector selector, List<Located<NamedEngine>> engines) {
        if (written.isEmpty()) {
            return written;
        }
        boolean asksForCoverage = written.stream().anyMatch(check -> check.value() instanceof Coverage);
        // A trade without an outside price fails its completeness check, in place of those that would read the price.
        List<Located<Check>> all = written.stream()
                .filter(check -> check.value().looksAt().stream().allMatch(Subject::hasPrice))
                .collect(Collectors.toCollection(ArrayList::new));
        for (Located<NamedEngine> engine : engines) {
            if (engine.value().engine() instanceof ExternalEngine external) {
                if (!asksForCoverage) {
                    requireCompared(engine, written);
                }
                Set<String> excused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
                excused.addAll(parts.refused());
                parts.trades().stream()
                        .filter(trade -> !engine.value().takes(trade))
                        .forEach(trade -> excused.add(trade.name()));
                Completeness.of(
                                engine.value().name(),
                                external,
                                parts.trades().stream()
                                        .filter(engine.value()::takes)
                                        .toList(),
                                excused::contains)
                        .forEach(check -> all.add(new Located<>(check, engine.position())));
            }
        }
        if (asksForCoverage) {
            requireMoreThanCoverage(written, selector);
        } else {
            warnOfUncompared(new OutsidePrices(parts.trades(), engines, written));
        }
        CalibrationCheckReader.unasked(
                        selector, written.stream().map(Located::value).toList())
                .forEach(check ->
                        all.add(new Located<>(check, fields.required("model").position())));
        return all;
    }

    private void warnOfUncompared(OutsidePrices prices) {
        prices.uncompared().stream()
                .collect(Collectors.groupingBy(
                        subject -> subject.engine().name(),
                        LinkedHashMap::new,
                        Collectors.mapping(subject -> subject.trade().name(), Collectors.toList())))
                .forEach((engine, names) -> context.log()
                        .warn("Not validated, as no check looks at these prices of '" + engine + "': "
                                + Figures.some(names) + "."));
    }

    /** With no outside price it passes, and would be all that did. */
    private void requireMoreThanCoverage(List<Located<Check>> written, CheckSelector selector) {
        if (isComplete()
                && !selector.hasOutsidePrices()
                && written.stream().allMatch(check -> check.value() instanceof Coverage)) {
            problems.add(new Problem(
                    written.get(0).position(),
                    "coverage is the only check, and there is no outside price for it to cover",
                    "Add a check on the prices."));
        }
    }

    /** Being complete would otherwise look like having passed. */
    private void requireCompared(Located<NamedEngine> outside, List<Located<Check>> checks) {
        if (isComplete()
                && checks.stream()
                        .flatMap(check -> check.value().looksAt().stream())
                        .noneMatch(subject -> subject.engine().equals(outside.value()))) {
            problems.add(new Problem(
                    outside.position(),
                    "no check looks at the prices of '" + outside.value().name() + "'",
                    "Add one, such as close-to with a reference, or remove the engine."));
        }
    }
}
