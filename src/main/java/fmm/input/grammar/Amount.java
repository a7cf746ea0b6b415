package fmm.input.grammar;

import fmm.input.document.Field;
import fmm.market.Schedule;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An amount of money as people write it, in its parts: $1,114,139.72, USD 50mm, (12.50) or 12.50 CR.
 *
 * @param number with its sign, and with its marks as they were written
 * @param power of ten, if a word such as mm gives one
 */
public record Amount(
        String number,
        @Nullable String currency,
        @Nullable Integer power,
        @Nullable Entry entry) {
    /** As in our own ledger, where an asset is a debit. */
    public enum Entry {
        DEBIT,
        CREDIT;

        public static Optional<Entry> called(String word) {
            return Optional.ofNullable(
                    word.matches("(?i)d|dr\\.?|db|debit")
                            ? DEBIT
                            : word.matches("(?i)c|cr\\.?|credit") ? CREDIT : null);
        }
    }

    private static final String MONEY = "[A-Za-z]{3}|[A-Z]{0,2}\\p{Sc}";
    private static final Pattern WRITTEN = Pattern.compile("(?<sign>[-+(])? ?(?:(?<before>" + MONEY
            + ") ?(?<inner>[-+(])? ?)?(?<digits>[\\d.,](?:[\\d.,'\u2019_ ]*\\d)?\\.?(?:[eE][-+]?\\d+)?)(?<closed>\\))?"
            + " ?(?<scale>(?i:thousand|million|billion|mio|mln|mm|mn|bn|k|m|b)(?![A-Za-z]))?(?: ?(?<after>" + MONEY
            + "))? ?(?<end>[-)]|(?i:dr|cr))?");
    private static final int LONGEST = 120;
    private static final String FORMS = "Write it like 50000000, 50mm, 250k or USD 1,114,139.72.";

    /** Empty if it has no such shape. */
    public static Optional<Amount> parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        Function<String, String> part = name -> Objects.requireNonNullElse(parts.group(name), "");
        String money = part.apply("before") + part.apply("after");
        Optional<Entry> entry = Entry.called(part.apply("end"));
        String signs = part.apply("sign")
                + part.apply("inner")
                + part.apply("closed")
                + (entry.isPresent() ? "" : part.apply("end"));
        String scale = part.apply("scale");
        if (!signs.matches("[-+]?|\\(\\)")
                || scale.matches("[MBb]")
                || (!money.isEmpty() && Currencies.called(money).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Amount(
                (signs.matches("\\+?") ? "" : "-") + part.apply("digits"),
                Currencies.called(money).orElse(null),
                scale.isEmpty() ? null : scale.matches("(?i)[kt].*") ? 3 : scale.matches("(?i)m.*") ? 6 : 9,
                entry.orElse(null)));
    }

    /** @param schedule null on a market without dates, which has no currency */
    public static Amount of(Field field, @Nullable Schedule schedule) {
        String market = schedule == null ? null : schedule.index().currency();
        String text = field.text();
        Amount amount = parse(text)
                .filter(parsed -> Stream.of(DecimalMark.values())
                        .anyMatch(mark -> mark.read(parsed.number).isPresent()))
                .orElseThrow(() -> parse(text.replaceFirst("(?<=[\\d ])[MBb](?![A-Za-z])", ""))
                                        .isPresent()
                                && text.matches(".*[\\d ][MBb](?![A-Za-z]).*")
                        ? field.refuseText(
                                "which is ambiguous, as "
                                        + (text.matches(".*[\\d ]M.*")
                                                ? "M is a thousand at some desks and a million at others"
                                                : "B is not a usual word for a billion"),
                                "Write the amount in full, or with k, mm or bn.")
                        : field.refuseText("which is not an amount", FORMS));
        if (market != null && amount.currency != null && !amount.currency.equals(market)) {
            throw field.refuseText(
                    "but the market is in " + market, "Give the amount in " + market + ", or correct the market.");
        }
        return amount;
    }

    /** A scenario's own amount, in the grammar of plain numbers, which it may be in already. */
    public static Field plain(Field field, @Nullable Schedule market) {
        if (Numbers.parse(field.text()).isPresent() || Numbers.hasUnit(field.text())) {
            return field;
        }
        Amount amount = of(field, market);
        // No currency here has thousandths.
        boolean grouped = amount.currency != null && amount.power == null && amount.number.contains(",");
        if (DecimalMark.isAmbiguous(amount.number)
                && !grouped
                && (amount.power == null || amount.number.contains(","))) {
            throw field.refuseText(
                    "which is ambiguous, as its mark could be a decimal one or group thousands",
                    "Write it without the mark, or with cents, as in 25,000.00.");
        }
        return amount.inFull(field, DecimalMark.POINT);
    }

    public Amount with(@Nullable Integer otherPower, @Nullable Entry otherEntry) {
        return new Amount(number, currency, otherPower, otherEntry);
    }

    /** @param mark for a number that can be read under either */
    public Field inFull(Field field, DecimalMark mark) {
        BigDecimal value = mark.read(number)
                .or(() -> Stream.of(DecimalMark.values())
                        .flatMap(other -> other.read(number).stream())
                        .findFirst())
                .orElseThrow()
                .scaleByPowerOfTen(power == null ? 0 : power);
        if (entry == Entry.DEBIT && value.signum() < 0) {
            throw field.refuseText(
                    "which is both negative and a debit", "Give it a sign or mark it DR or CR, but not both.");
        }
        return field.withText((entry == Entry.CREDIT ? value.abs().negate() : value).toString());
    }
}
