package fmm.input.check;

import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.Quantity;
import fmm.check.value.CloseTo;
import fmm.check.value.ModelRange;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.RemarkLog;
import fmm.input.grammar.Numbers;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.trade.Trade;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads how far a value may be from its target. Of two allowances, the larger applies. */
final class AllowanceReader {
    /** A wider one without a unit was likely meant in percent. */
    static final double LARGEST_BARE_GAP = 0.09;

    private static final double LARGEST_BARE_SHARE_OF_NOTIONAL = 0.01;

    /** Ten basis points, which is wider than a bank would allow a plain trade. */
    private static final double WIDE_SHARE_OF_NOTIONAL = 0.001;

    private AllowanceReader() {}

    /**
     * A book's swaps can be worth nothing, so an amount or a fraction of the notional may stand beside one of the price.
     *
     * @param strict about bare numbers; released scenarios without outside prices may rely on wide ones
     */
    static Function<Trade, Allowance> read(Fields fields, Quantity quantity, CheckSelector selector, boolean strict) {
        Optional<Field> ofNotional = fields.optional("of-notional");
        if (ofNotional.isPresent() && !(quantity instanceof Quantity.OfPrice)) {
            throw ofNotional.get().refuse("is a tolerance for prices only", "Use 'absolute' or 'relative'.");
        }
        if (ofNotional.isEmpty() && fields.optional("relative").isEmpty()) {
            fields.either("absolute", "relative");
        }
        fields.forbidBoth("absolute", "of-notional");
        double largestBare =
                strict && quantity instanceof Quantity.OfImpliedVolatility ? LARGEST_BARE_GAP : Double.MAX_VALUE;
        double amount = fields.optional(
                        "absolute", given -> Numbers.notNegative(selector.amount(given, fields), largestBare))
                .orElse(0.0);
        double fraction = fields.optional(
                        "relative", given -> Numbers.notNegative(given, strict ? LARGEST_BARE_GAP : 1))
                .orElse(0.0);
        double perUnit = fields.optional(
                        "of-notional", given -> Numbers.notNegative(given, LARGEST_BARE_SHARE_OF_NOTIONAL))
                .orElse(0.0);
        return trade -> new Allowance(amount + perUnit * trade.notional(), fraction);
    }

    /** Of a check that was read: an allowance on prices that is likely to be far from the one that was meant. */
    static void warn(Field entry, List<Check> checks, CheckSelector selector, RemarkLog log) {
        Optional<Trade> largest = checks.stream()
                .filter(check -> (check instanceof CloseTo || check instanceof ModelRange)
                        && check.of().equals(Check.PRICE))
                .flatMap(check -> check.trade().stream())
                .max(Comparator.comparingDouble(Trade::notional));
        if (largest.isEmpty()
                || entry.peek("of")
                        .filter(of -> !of.node().toText().equalsIgnoreCase(Check.PRICE))
                        .isPresent()) {
            return;
        }
        Doubts doubts = new Doubts(largest.get(), selector.environment().schedule(), log);
        entry.peek("absolute").ifPresent(doubts::absolute);
        entry.peek("of-notional").ifPresent(doubts::ofNotional);
        entry.peek("relative").ifPresent(doubts::relative);
    }

    private record Doubts(Trade largest, @Nullable Schedule market, RemarkLog log) {
        void absolute(Field given) {
            String text = given.node().toText().strip();
            if (largest.notional() < Trade.SMALLEST_REAL_NOTIONAL) {
                return;
            }
            if (Numbers.hasUnit(text)) {
                Numbers.parse(text)
                        .filter(value -> value.signum() > 0)
                        .ifPresent(value -> log.warn(
                                given.position(),
                                "an allowance of %s is an amount, %s, whatever the notional"
                                        .formatted(text, money(value.doubleValue())),
                                "For a share of the notional, %s on '%s', write 'of-notional: %s' or 'within %s of notional'."
                                        .formatted(
                                                money(value.doubleValue() * largest.notional()),
                                                largest.name(),
                                                text,
                                                text)));
            } else {
                bare(given)
                        .filter(value -> value > LARGEST_BARE_SHARE_OF_NOTIONAL * largest.notional())
                        .ifPresent(value -> log.warn(
                                given.position(),
                                "an allowance of %s is %s of the largest notional that it is for"
                                        .formatted(money(value), Figures.percent(value / largest.notional())),
                                "If that is meant, write it like 'of-notional: %s'."
                                        .formatted(Figures.percent(value / largest.notional()))));
            }
        }

        void ofNotional(Field given) {
            bare(given)
                    .filter(value -> value >= WIDE_SHARE_OF_NOTIONAL)
                    .ifPresent(value -> log.warn(
                            given.position(),
                            "%s of the notional is %s of it, which allows %s on '%s'"
                                    .formatted(
                                            given.text(),
                                            Figures.percent(value),
                                            money(value * largest.notional()),
                                            largest.name()),
                            "Add the unit that you mean: %s%% allows %s."
                                    .formatted(given.text(), money(value * largest.notional() / 100))));
        }

        void relative(Field given) {
            bare(given)
                    .filter(value -> value > LARGEST_BARE_GAP)
                    .ifPresent(value -> log.warn(
                            given.position(),
                            "a relative allowance of %s is %s of the price"
                                    .formatted(given.text(), Figures.percent(value)),
                            "Add the unit that you mean, as in %s%%.".formatted(given.text())));
        }

        private static Optional<Double> bare(Field given) {
            String text = given.node().toText();
            return Numbers.parse(text).filter(value -> !Numbers.hasUnit(text)).map(BigDecimal::doubleValue);
        }

        private String money(double amount) {
            return (amount >= 1
                            ? String.format(Locale.ROOT, "%,.2f", amount)
                            : new BigDecimal(Figures.rough(amount)).toPlainString())
                    + (market == null ? "" : " " + market.index().currency());
        }
    }
}
