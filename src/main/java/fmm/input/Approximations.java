package fmm.input;

import fmm.calibration.Calibrator;
import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.value.CloseTo;
import fmm.check.value.ModelRange;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.input.document.RemarkLog;
import fmm.model.Dynamics;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.product.Product;
import fmm.quote.Convention;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.MarketQuotes;
import fmm.quote.TradeQuotes;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Variant;
import fmm.trade.Booking;
import fmm.trade.Contract;
import fmm.trade.Trade;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which trades rest on an approximation that the engines share, where it is large or could use up a check's allowance. */
final class Approximations {
    /** A fit is to give a trade's price to this fraction of it, or to the second of its notional. */
    private static final double FIT_RELATIVE = 0.003;

    private static final double FIT_OF_NOTIONAL = 1e-5;

    /** Of an option's price: the most that was measured for the convexity of a payment lag and of a lookback together. */
    private static final double LAG_CONVEXITY = 7e-4;

    /** Likewise, for quarterly rates against the yearly one that they make. */
    private static final double OWN_PERIODS = 0.026;

    /** Gives an option's price to within a small factor. */
    private static final double USUAL_NORMAL_VOLATILITY = 0.01;

    private final PricedParts parts;
    private final Map<Trade, List<Check>> checks;
    private final RemarkLog log;

    /** A model, its challengers and the market's formula mostly share their quotes. */
    private final Map<MarketQuotes, Map<Trade, Optional<TradeQuotes.Lending>>> lendings = new HashMap<>();

    Approximations(PricedParts parts, List<Located<Check>> all, RemarkLog log) {
        this.parts = parts;
        this.log = log;
        checks = all.stream()
                .map(Located::value)
                .filter(check -> check.trade()
                        .filter(trade -> trade.isOpenOption() && trade.contract() != null)
                        .isPresent())
                .collect(Collectors.groupingBy(check -> check.trade().orElseThrow()));
    }

    private record Lent(Trade trade, TradeQuotes.Lending lending) {
        boolean exceeds(Allowance allowance) {
            return !(Math.abs(lending.excess()) * trade.notional()
                    <= allowance.around(lending.price() * trade.notional()));
        }

        boolean missesFit() {
            return exceeds(new Allowance(FIT_OF_NOTIONAL * trade.notional(), FIT_RELATIVE));
        }

        @Override
        public String toString() {
            double share = lending.excess() / (lending.price() - lending.excess());
            return trade.name()
                    + (Double.isFinite(share) && missesFit()
                            ? " (about " + Figures.digits(100 * Math.abs(share), 2) + (share > 0 ? "% high)" : "% low)")
                            : "");
        }
    }

    void report(List<Located<NamedEngine>> engines, List<Variant> variants) {
        Environment own = parts.environment();
        if (!(own instanceof Environment.OwnTenors)) {
            return;
        }
        ofFit(own, "the model", lent -> lent.missesFit() || lent.lending().mixesRates());
        variants.stream()
                .filter(variant -> variant.is(Variant.Kind.CHALLENGER))
                .forEach(variant -> ofFit(
                        variant.environment(),
                        variant.label().words(),
                        lent -> allowances(lent.trade(), ModelRange.class::isInstance)
                                .anyMatch(lent::exceeds)));
        boolean accepted = own.calibrator() != null && own.calibrator().fitTo() == Calibrator.FitTo.TRADE;
        for (NamedEngine engine : engines.stream().map(Located::value).toList()) {
            if (engine.engine() instanceof MarketFormulaEngine formula && formula.quotes() != null) {
                ofLending(
                        formula.quotes(),
                        engine::takes,
                        "the market's formula, by a rule of thumb,",
                        lent -> !accepted
                                && allowances(
                                                lent.trade(),
                                                check -> check.looksAt().contains(new Subject(lent.trade(), engine)))
                                        .anyMatch(lent::exceeds),
                        "That exceeds a check's allowance. Compare them with a fit of hull-white dynamics.");
            }
        }
        noteWhereAllowedLess(
                LAG_CONVEXITY,
                Approximations::hasLag,
                "The engines leave out the convexity of a payment lag and of a lookback.");
        if (own.calibrator() == null && own.dynamics() != Dynamics.Kind.HULL_WHITE) {
            noteWhereAllowedLess(
                    OWN_PERIODS,
                    Approximations::splitsFixedPeriods,
                    "The stated volatility is that of each floating period's rate, and compounds to a higher one over a fixed period.");
        }
    }

    private void ofFit(Environment environment, String whose, Predicate<Lent> matters) {
        Calibrator calibrator = environment.calibrator();
        boolean asked = calibrator != null && calibrator.fitTo() == Calibrator.FitTo.TRADE;
        if (calibrator != null && (asked || environment.dynamics() != Dynamics.Kind.HULL_WHITE)) {
            ofLending(
                    calibrator.quotes(),
                    trade -> true,
                    "the fit of " + whose,
                    lent -> !asked && matters.test(lent),
                    "Only hull-white dynamics can be fitted to one instrument and price another. Use those, or accept this with 'fit-to: trade'.");
        }
    }

    private void ofLending(
            MarketQuotes quotes, Predicate<Trade> takes, String who, Predicate<Lent> matters, String remedy) {
        Map<Trade, Optional<TradeQuotes.Lending>> known = lendings.computeIfAbsent(quotes, absent -> new HashMap<>());
        Map<Boolean, List<String>> names = parts.trades().stream()
                .filter(takes.and(Trade::isOpenOption))
                .flatMap(trade -> known
                        .computeIfAbsent(trade, absent -> lending(trade, quotes))
                        .map(lending -> new Lent(trade, lending))
                        .stream())
                .collect(Collectors.partitioningBy(matters, Collectors.mapping(Lent::toString, Collectors.toList())));
        String finding = "Although their periods, day count, notionals or start are not the quoted instrument's, " + who
                + " gives these its volatility: ";
        Optional.ofNullable(names.get(false))
                .filter(some -> !some.isEmpty())
                .ifPresent(some -> log.note(finding + Figures.some(some) + "."));
        Optional.ofNullable(names.get(true))
                .filter(some -> !some.isEmpty())
                .ifPresent(some -> log.warn(finding + Figures.some(some) + ". " + remedy));
    }

    private Optional<TradeQuotes.Lending> lending(Trade trade, MarketQuotes quotes) {
        Booking booking = parts.environment().bookingOf(trade).orElseThrow();
        try {
            return new TradeQuotes(quotes, booking.periods(), booking).lending((Option) trade.product());
        } catch (PricingRefusal refusedWithItsTrade) {
            return Optional.empty();
        }
    }

    private Stream<Allowance> allowances(Trade trade, Predicate<Check> chosen) {
        return checks.getOrDefault(trade, List.of()).stream()
                .filter(chosen.and(check -> check.of().equals(Check.PRICE)))
                .flatMap(check -> check instanceof CloseTo near
                        ? Stream.of(near.allowance())
                        : check instanceof ModelRange range ? Stream.of(range.allowance()) : Stream.empty());
    }

    /** @param size as a fraction of an option's price */
    private void noteWhereAllowedLess(double size, Predicate<Contract> restsOnIt, String approximation) {
        List<String> names = parts.trades().stream()
                .filter(trade -> checks.containsKey(trade) && restsOnIt.test(Objects.requireNonNull(trade.contract())))
                .filter(trade -> allowances(
                                trade,
                                check -> check.looksAt().stream()
                                        .anyMatch(subject -> subject.engine().isOutside()))
                        .anyMatch(allowance ->
                                allowance.fraction() < size && allowance.amount() < size * roughPrice(trade)))
                .map(Trade::name)
                .toList();
        if (!names.isEmpty()) {
            log.note(approximation + " That can come to " + Figures.percent(size)
                    + " of an option's price, which is more than a check allows for: " + Figures.some(names) + ".");
        }
    }

    private static boolean splitsFixedPeriods(Contract contract) {
        return !contract.fixed().isEmpty()
                && contract.floating().size() > contract.fixed().size();
    }

    private static boolean hasLag(Contract contract) {
        return contract.rate().lookback() > 0
                || contract.floating().stream()
                        .anyMatch(period -> period.payment().isAfter(period.end()));
    }

    private double roughPrice(Trade trade) {
        Product product = trade.product() instanceof Bermudan bermudan
                ? bermudan.europeans().get(0)
                : trade.product();
        return trade.notional()
                * new Convention(true, 0)
                        .price(parts.environment().modelOf(trade).market(), product, USUAL_NORMAL_VOLATILITY);
    }
}
