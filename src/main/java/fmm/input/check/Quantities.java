package fmm.input.check;

import fmm.check.Quantity;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Periods;
import fmm.input.grammar.Times;
import fmm.market.DatedMarket;
import fmm.model.Dynamics;
import fmm.scenario.Environment;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code of} and {@code sensitivities}. */
public final class Quantities {
    private static final Pattern BY_RATE =
            Pattern.compile("(delta|vega)(?:[\\s-]+R(\\d{1,9}))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern BY_NODE = Pattern.compile("delta\\s+(\\d.*)", Pattern.CASE_INSENSITIVE);

    private Quantities() {}

    private static List<String> forms(Environment environment) {
        return environment instanceof Environment.OwnTenors booked
                ? List.of("delta", "delta " + booked.market().curve().end(), "vega")
                : List.of("delta", "delta R1", "vega", "vega R1");
    }

    /** @param others the words that are allowed besides sensitivities */
    static Quantity of(Fields check, Environment environment, String... others) {
        Optional<Field> field = check.optional("of");
        if (field.isEmpty()) {
            return new Quantity.OfPrice();
        }
        Optional<Sensitivity> sensitivity = sensitivity(field.get(), environment);
        if (sensitivity.isPresent()) {
            return new Quantity.OfSensitivity(sensitivity.get());
        }
        String word = field.get()
                .word(Stream.concat(Stream.of(others), forms(environment).stream())
                        .toList());
        return word.equals("price") ? new Quantity.OfPrice() : new Quantity.OfImpliedVolatility();
    }

    /** A bare {@code delta} or {@code vega} stands for the parallel one and each of its parts. */
    public static List<Sensitivity> listed(Field item, Environment environment) {
        Sensitivity named = sensitivity(item, environment)
                .orElseThrow(() -> item.refuseText(
                        "which is not a sensitivity", Suggestions.among(item.text(), forms(environment))));
        boolean whole = named.rate() == Sensitivity.ALL_RATES && named.node() == null;
        List<Sensitivity> all = Stream.concat(Stream.of(named), whole ? parts(named.kind(), environment) : Stream.of())
                .toList();
        try {
            if (environment instanceof Environment.SharedTenor shared) {
                all.forEach(sensitivity -> sensitivity.admit(shared.model()));
            }
        } catch (PricingRefusal refusal) {
            throw item.refuseText("but " + refusal.reason(), refusal.remedy());
        }
        return all;
    }

    private static Stream<Sensitivity> parts(Sensitivity.Kind kind, Environment environment) {
        if (environment instanceof Environment.SharedTenor shared) {
            return hasParts(kind, environment)
                    ? IntStream.rangeClosed(1, shared.model().tenor().periods())
                            .mapToObj(rate -> new Sensitivity(kind, rate))
                    : Stream.of();
        }
        return kind == Sensitivity.Kind.DELTA
                ? ((Environment.OwnTenors) environment)
                        .market().curve().nodes().stream().map(Sensitivity::deltaTo)
                : Stream.of();
    }

    private static boolean hasParts(Sensitivity.Kind kind, Environment environment) {
        return kind == Sensitivity.Kind.DELTA
                || (kind == Sensitivity.Kind.VEGA
                        && environment.dynamics() != Dynamics.Kind.HULL_WHITE
                        && !environment.fitsEachTrade());
    }

    private static Optional<Sensitivity> sensitivity(Field field, Environment environment) {
        if (field.text().matches("(?i)quote[\\s-]+vega")) {
            if (environment.calibrator() == null) {
                throw field.refuseText(
                        "but the model is not calibrated to quotes",
                        "Ask for 'vega', or use 'calibrate' under 'volatility'.");
            }
            return Optional.of(new Sensitivity(Sensitivity.Kind.QUOTE_VEGA, Sensitivity.ALL_RATES));
        }
        Matcher node = BY_NODE.matcher(field.text());
        if (node.matches() && environment instanceof Environment.OwnTenors booked) {
            return Optional.of(Sensitivity.deltaTo(node(field.withText(node.group(1)), booked.market())));
        }
        Matcher matcher = BY_RATE.matcher(field.text());
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Sensitivity.Kind kind = Sensitivity.Kind.valueOf(matcher.group(1).toUpperCase(Locale.ROOT));
        if (matcher.group(2) == null) {
            return Optional.of(new Sensitivity(kind, Sensitivity.ALL_RATES));
        }
        if (!(environment instanceof Environment.SharedTenor shared)) {
            throw field.refuseText(
                    "but each booked trade has rates of its own",
                    "Ask for one of: " + String.join(", ", forms(environment)) + ".");
        }
        if (!hasParts(kind, environment)) {
            throw field.refuseText(
                    environment.fitsEachTrade()
                            ? "but each trade has a volatility of its own"
                            : "but Hull-White has only the short rate's volatility",
                    "Ask for 'vega'.");
        }
        int rate = Integer.parseInt(matcher.group(2));
        int rates = shared.model().tenor().periods();
        if (rate < 1 || rate > rates) {
            throw field.refuseText("but there is no such rate", "Name one from R1 to R" + rates + ".");
        }
        return Optional.of(new Sensitivity(kind, rate));
    }

    private static LocalDate node(Field field, DatedMarket market) {
        Optional<LocalDate> unadjusted = Periods.parse(field.text())
                .flatMap(Periods.Label::onCalendar)
                .map(market.asOf()::plus)
                .filter(market.curve().nodes()::contains);
        LocalDate adjusted = Times.day(field, market.today(), null);
        LocalDate date = market.curve().nodes().contains(adjusted) ? adjusted : unadjusted.orElse(adjusted);
        LocalDate nearest = Collections.min(
                market.curve().nodes(),
                Comparator.comparingLong(node -> Math.abs(ChronoUnit.DAYS.between(node, date))));
        if (!nearest.equals(date)) {
            throw field.refuseText("which is not a node of the curve", "The nearest is " + nearest + ".");
        }
        return date;
    }
}
