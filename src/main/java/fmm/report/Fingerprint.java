package fmm.report;

import fmm.calibration.Calibrator;
import fmm.market.DailyCurve;
import fmm.market.DatedMarket;
import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.ProductType;
import fmm.quote.MarketQuotes;
import fmm.report.table.ModelTables;
import fmm.scenario.Environment;
import fmm.trade.AccrualPeriod;
import fmm.trade.Contract;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A short name for a market and a model, or for a trade's dates. */
final class Fingerprint {
    private static final int LENGTH = 16;

    private Fingerprint() {}

    /** Differs between markets and models, but as a rule not by the last digits of a calibration. */
    static String of(Environment environment) {
        return of(DoubleStream.concat(
                environment instanceof Environment.SharedTenor shared
                        ? numbers(shared.model())
                        : numbers((Environment.OwnTenors) environment),
                Stream.ofNullable(environment.calibrator())
                        .filter(Calibrator::fitsEachTrade)
                        .flatMapToDouble(Fingerprint::numbers)));
    }

    /** Of its coupons, its rights and its own fixings. A bond's one coupon starts today, which is no term of it. */
    static String of(Contract contract) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (List<AccrualPeriod> leg : List.of(contract.floating(), contract.fixed())) {
            numbers.add(leg.size());
            for (AccrualPeriod period : leg) {
                if (contract.type() != ProductType.BOND) {
                    numbers.add((double) period.start().toEpochDay())
                            .add((double) period.end().toEpochDay());
                }
                numbers.add((double) period.payment().toEpochDay())
                        .add(period.accrual())
                        .add(period.notional());
            }
        }
        contract.rights()
                .dates()
                .forEach(right -> numbers.add((double) right.decision().toEpochDay())
                        .add((double) right.start().toEpochDay()));
        new TreeMap<>(contract.rate().fixings())
                .forEach((date, rate) -> numbers.add((double) date.toEpochDay()).add(rate));
        return of(numbers.build());
    }

    private static String of(DoubleStream numbers) {
        double[] all = numbers.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * all.length);
        Arrays.stream(all).forEach(number -> bytes.putFloat((float) number));
        return Digests.of(bytes.array()).substring(0, LENGTH);
    }

    private static DoubleStream numbers(Environment.OwnTenors booked) {
        DatedMarket market = booked.market();
        DoubleStream.Builder numbers = DoubleStream.builder()
                .add((double) market.asOf().toEpochDay())
                .add(market.includesPaymentsToday() ? 1 : 0);
        for (DailyCurve curve : List.of(market.curve(), market.discountCurve())) {
            curve.nodes()
                    .forEach(node -> numbers.add((double) node.toEpochDay()).add(curve.discount(node)));
        }
        new TreeMap<>(market.fixings().rates())
                .forEach((date, rate) -> numbers.add((double) date.toEpochDay()).add(rate));
        new TreeSet<>(market.fixingDays().furtherHolidays()).forEach(date -> numbers.add((double) date.toEpochDay()));
        ModelTables.parameters(booked.template()).toString().chars().forEach(numbers::add);
        return numbers.build();
    }

    private static DoubleStream numbers(Model model) {
        Tenor tenor = model.tenor();
        Dynamics dynamics = model.dynamics();
        DoubleStream.Builder numbers = DoubleStream.builder()
                .add(dynamics.kind() == Dynamics.Kind.NORMAL ? 1 : 0)
                .add(model.decayPower());
        for (int k = 1; k <= tenor.periods(); k++) {
            numbers.add(tenor.time(k)).add(tenor.accrual(k)).add(model.market().forward(k));
            numbers.add(dynamics.shift(k)).add(dynamics.beta(k));
            for (int period = 1; period <= k; period++) {
                numbers.add(model.volatility().at(k, period, tenor.time(period - 1), tenor));
                numbers.add(model.correlation().between(k, period));
            }
        }
        if (dynamics.isHullWhite()) {
            numbers.add(dynamics.meanReversion());
        }
        return numbers.build();
    }

    /** The quotes stand in for the fits, which differ by trade. */
    private static DoubleStream numbers(Calibrator calibrator) {
        MarketQuotes quotes = calibrator.quotes();
        return DoubleStream.concat(
                DoubleStream.of(
                        quotes.convention().shift(),
                        quotes.move().factor(),
                        quotes.move().amount(),
                        calibrator.timesVolatility(),
                        calibrator.fitsShift() ? 1 : 0),
                quotes.set().quotes().stream()
                        .flatMapToDouble(quote -> DoubleStream.of(
                                quote.term(), quote.length(), quote.strike().value(), quote.volatility())));
    }
}
