package fmm.input.check;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.law.Laws;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Strikes;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Swaption;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Reads the no-arbitrage checks. */
final class LawCheckReader {
    private static final int FEWEST_STRIKES = 3;

    private LawCheckReader() {}

    static List<Check> martingale(Field field, CheckSelector selector) {
        Fields fields = field.fields("a martingale check", "type", "engine", "resolution");
        double resolution = ValueCheckReader.resolution(fields);
        if (selector.environment().separatesTrades()) {
            return selector
                    .subjects(
                            fields,
                            new CheckSelector.Fit<>("a trade with an open period", trade -> !trade.decided()),
                            CheckSelector.SIMULATION)
                    .stream()
                    .map(subject -> laws(subject, selector, resolution).martingale(subject.engine(), subject.trade()))
                    .toList();
        }
        return selector.engines(fields, "engine", CheckSelector.SIMULATION).stream()
                .map(engine -> new Laws(selector.model(), resolution).martingale(engine, null))
                .toList();
    }

    static List<Check> parity(Field field, CheckSelector selector) {
        Predicate<Product> fits = product -> product instanceof Swaption || product instanceof CapFloor;
        return each(field, selector, Laws.PARITY, fit("a swaption, a cap or a floor", fits), Laws::parity);
    }

    static List<Check> bermudanBounds(Field field, CheckSelector selector) {
        return each(
                field,
                selector,
                Laws.BERMUDAN_BOUNDS,
                fit("a Bermudan", Bermudan.class::isInstance),
                Laws::bermudanBounds);
    }

    static List<Check> backwardLooking(Field field, CheckSelector selector) {
        return each(
                field,
                selector,
                Laws.BACKWARD_LOOKING,
                fit("a cap or a floor", CapFloor.class::isInstance),
                Laws::backwardLooking);
    }

    static List<Check> strikeShape(Field field, CheckSelector selector) {
        Fields fields = field.fields("a strike-shape check", "type", "product", "engine", "strikes", "resolution");
        double resolution = ValueCheckReader.resolution(fields);
        List<Check> checks = new ArrayList<>();
        for (Subject subject : selector.subjects(fields, CheckSelector.OPTION, CheckSelector.PRICER)) {
            Option option = (Option) subject.trade().product();
            Laws laws = laws(subject, selector, resolution);
            double atTheMoney = laws.model().market().swapRate(option.start(), option.end());
            checks.add(laws.strikeShape(
                    subject,
                    fields.optional("strikes")
                            .map(list -> strikes(list, atTheMoney))
                            .orElseGet(() -> laws.defaultStrikes(option))));
        }
        return checks;
    }

    private static List<Double> strikes(Field field, double atTheMoney) {
        List<Double> strikes = field.items().stream()
                .map(item -> Strikes.parse(item).applyAsDouble(atTheMoney))
                .sorted()
                .distinct()
                .toList();
        if (strikes.size() < FEWEST_STRIKES) {
            throw field.refuse(
                    "has fewer than three different strikes", "Give three or more, like [0.9 atm, atm, 1.1 atm].");
        }
        return strikes;
    }

    private static List<Check> each(
            Field field,
            CheckSelector selector,
            String type,
            CheckSelector.Fit<Trade> fit,
            BiFunction<Laws, Subject, Check> law) {
        Fields fields = field.fields("a " + type + " check", "type", "product", "engine", "resolution");
        double resolution = ValueCheckReader.resolution(fields);
        return selector.subjects(fields, fit, CheckSelector.PRICER).stream()
                .map(subject -> law.apply(laws(subject, selector, resolution), subject))
                .toList();
    }

    private static CheckSelector.Fit<Trade> fit(String description, Predicate<Product> test) {
        return new CheckSelector.Fit<>(description, trade -> trade.isOpenOption() && test.test(trade.product()));
    }

    private static Laws laws(Subject subject, CheckSelector selector, double resolution) {
        return new Laws(selector.environment().modelOf(subject.trade()), resolution);
    }
}
