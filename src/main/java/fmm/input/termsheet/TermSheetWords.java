package fmm.input.termsheet;

import fmm.numerics.Figures;
import fmm.product.ProductType;
import fmm.trade.AccrualPeriod;
import fmm.trade.Contract;
import fmm.trade.FloatingRate;
import fmm.trade.Rights;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term sheet's conventions as the report lists them. The fixed leg's are given where they differ. */
final class TermSheetWords {
    private TermSheetWords() {}

    static List<Contract.Term> of(
            TermSheet sheet, List<AccrualPeriod> floating, List<AccrualPeriod> fixed, List<Rights.Right> rights) {
        List<Contract.Term> terms = new ArrayList<>(sheet.floating().allConventions());
        if (sheet.fixed() != null) {
            sheet.fixed().allConventions().stream()
                    .filter(term -> !sheet.floating().allConventions().contains(term))
                    .forEach(term -> terms.add(new Contract.Term("fixed-" + term.key(), term.value(), term.stated())));
        }
        FloatingRate rate = sheet.rate().terms();
        Map<String, String> further = new LinkedHashMap<>();
        if (rate.lookback() > 0) {
            terms.add(new Contract.Term(
                    "lookback", String.valueOf(rate.lookback()), !sheet.rate().daysByDefault()));
            further.put("observation-shift", String.valueOf(rate.observationShift()));
        }
        if (rate.lockout() > 0) {
            terms.add(new Contract.Term(
                    "lockout", String.valueOf(rate.lockout()), !sheet.rate().daysByDefault()));
        }
        if (rate.spread() != 0) {
            further.put("spread", Figures.precise(1e4 * rate.spread()) + "bp");
        }
        if (Stream.concat(floating.stream(), fixed.stream())
                        .map(AccrualPeriod::notional)
                        .distinct()
                        .count()
                > 1) {
            further.put("notionals", notionals(floating));
            if (!fixed.isEmpty() && !notionals(fixed).equals(notionals(floating))) {
                further.put("fixed-notionals", notionals(fixed));
            }
        }
        if (sheet.type() == ProductType.BERMUDAN) {
            further.put(
                    "decisions",
                    joined(rights.stream().map(right -> right.decision().toString())));
        }
        if (!rate.fixings().isEmpty()) {
            further.put(
                    "its own fixings",
                    joined(new TreeMap<>(rate.fixings())
                            .entrySet().stream()
                                    .map(fixing ->
                                            fixing.getKey() + " " + Figures.precise(100 * fixing.getValue()) + "%")));
        }
        further.forEach((key, value) -> terms.add(new Contract.Term(key, value, true)));
        return List.copyOf(terms);
    }

    private static String notionals(List<AccrualPeriod> leg) {
        return joined(leg.stream().map(period -> Figures.precise(period.notional())));
    }

    private static String joined(Stream<String> parts) {
        return parts.collect(Collectors.joining("; "));
    }
}
