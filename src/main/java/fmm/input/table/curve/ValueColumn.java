package fmm.input.table.curve;

import fmm.input.grammar.Numbers;
import fmm.input.table.Headings;
import fmm.input.table.Table;
import fmm.scenario.InputException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the column of a curve's values when the scenario does not name it. */
final class ValueColumn {
    private static final Pattern DISCOUNTS = Pattern.compile("discount(factors?)?|df|zerocouponbond|zcb");
    private static final Pattern ZERO_RATES = Pattern.compile("(zero(coupon)?|zc|spot)(rates?|yields?)?");
    private static final Pattern OTHER_RATES = Pattern.compile(".*(forward|fwd|par|swap)(rates?)?");

    private ValueColumn() {}

    /** Whether a heading's name says that its column holds discount factors, or else zero rates. */
    static boolean names(String name, boolean discounts) {
        return (discounts ? DISCOUNTS : ZERO_RATES).matcher(name).matches();
    }

    /** @param taken the columns that hold something else */
    static int of(Table table, List<OptionalInt> taken, boolean holdsDiscounts) {
        IntFunction<String> name = column -> Headings.name(table.header().cell(column));
        Pattern wanted = holdsDiscounts ? DISCOUNTS : ZERO_RATES;
        Predicate<String> contrary = OTHER_RATES
                .asMatchPredicate()
                .or(holdsDiscounts ? ZERO_RATES.asMatchPredicate().or("rate"::equals) : DISCOUNTS.asMatchPredicate());
        List<Integer> numeric = IntStream.range(0, table.header().width())
                .filter(column -> !taken.contains(OptionalInt.of(column)))
                .filter(column -> wanted.matcher(name.apply(column)).matches()
                        || table.rows().stream()
                                .anyMatch(row -> Numbers.parse(row.cell(column)).isPresent()))
                .boxed()
                .toList();
        return Stream.of(wanted.asMatchPredicate(), "value"::equals, contrary.negate())
                .map(test -> numeric.stream()
                        .filter(column -> test.test(name.apply(column)))
                        .toList())
                .filter(fitting -> !fitting.isEmpty())
                .findFirst()
                .filter(fitting -> fitting.size() == 1)
                .map(fitting -> fitting.get(0))
                .orElseThrow(() -> new InputException(
                        table.header().position(),
                        numeric.isEmpty()
                                ? "no column holds numbers"
                                : "the headings do not show which column holds the %s: %s"
                                        .formatted(
                                                holdsDiscounts ? "discount factors" : "zero rates",
                                                numeric.stream()
                                                        .map(table.header()::cell)
                                                        .collect(Collectors.joining(", "))),
                        "Check 'holds', or name the curve with 'column' beside 'file'."));
    }
}
