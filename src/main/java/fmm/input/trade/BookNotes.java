package fmm.input.trade;

import fmm.numerics.Figures;
import fmm.product.ProductType;
import fmm.scenario.Environment;
import fmm.trade.Booking;
import fmm.trade.Contract;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was assumed about a book's trades, with those that share an assumption named together. */
final class BookNotes {
    private BookNotes() {}

    static List<String> of(List<Trade> trades, Environment.OwnTenors environment) {
        Map<String, List<String>> byFinding = new LinkedHashMap<>();
        Map<String, List<String>> byDefault = new LinkedHashMap<>();
        for (Trade trade : trades) {
            Booking booking = environment.bookingOf(trade).orElseThrow();
            findings(trade, booking)
                    .forEach(finding -> byFinding
                            .computeIfAbsent(finding, key -> new ArrayList<>())
                            .add(trade.name()));
            booking.contract().conventions().stream()
                    .filter(term -> !term.stated())
                    .forEach(term -> byDefault
                            .computeIfAbsent(words(term, booking.contract()), key -> new ArrayList<>())
                            .add(trade.name()));
        }
        Map<List<String>, String> defaultsByNames = new LinkedHashMap<>();
        byDefault.forEach(
                (words, names) -> defaultsByNames.merge(names, words, (first, second) -> first + ", " + second));
        List<String> notes = new ArrayList<>();
        byFinding.forEach((finding, names) -> notes.add(finding + ": " + Figures.some(names) + "."));
        defaultsByNames.forEach((names, words) -> notes.add("By default, " + words + ": "
                + (names.size() == trades.size() ? "every trade" : Figures.some(names)) + "."));
        return notes;
    }

    private static List<String> findings(Trade trade, Booking booking) {
        Contract contract = booking.contract();
        List<String> findings = new ArrayList<>();
        if (trade.decided() && !booking.isAlive()) {
            findings.add(
                    contract.type().isRightToSwap()
                            ? "Worth nothing, as the last right has lapsed (if it was exercised, book the swap)"
                            : "Worth nothing, as no payment is left");
        } else if (contract.rights().leftOn(booking.market().asOf()).size()
                < contract.rights().dates().size()) {
            findings.add("Exercise dates that have lapsed were dropped");
        }
        if (contract.amortisesWithinFixedPeriods()) {
            findings.add(
                    "A fixed period keeps the notional that it starts with, although the floating leg's changes within it");
        }
        return findings;
    }

    /** The same for all trades whose value differs only as their other terms do. */
    private static String words(Contract.Term term, Contract contract) {
        if (term.key().equals("start")) {
            return contract.type() == ProductType.SWAPTION
                    ? "start the spot lag after expiry"
                    : "start at spot (" + term.value() + ")";
        }
        boolean amortises = term.key().equals("notional")
                && contract.conventions().stream().anyMatch(other -> other.key().equals("notionals"));
        return term.key() + " " + (amortises ? "the largest of its notionals" : term.value());
    }
}
