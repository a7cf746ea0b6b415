package fmm.input.document;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the terms of a booked trade where they cannot be used, so that asking for one gets a straight answer. */
public final class BookedTerms {
    private static final Pattern LAG_OR_HISTORY = Pattern.compile(
            "(payment|pay|spot|fixing|observation|settlement)?(lag|delay)(business)?(days)?|pay(ment)?offset|lookback.*|lockout.*|(rate)?cutoff.*|obs(ervation)?shift|(past)?fixings|accrued.*");
    private static final Pattern OTHER = Pattern.compile(
            "(fixed)?frequency|fixeddaycount|stub|notice|notionals|position|spread|length|adjustment|discountcurve|paymentstoday");

    private BookedTerms() {}

    /** Whether a column of this name that holds only zeros changes nothing on a shared tenor. */
    public static boolean isLagOrHistory(String name) {
        return LAG_OR_HISTORY.matcher(plain(name)).matches();
    }

    /** For a key or a column on a shared tenor. */
    public static Optional<String> remedy(String name) {
        return isLagOrHistory(name) || OTHER.matcher(plain(name)).matches()
                ? Optional.of(
                        "Lags, running periods and schedules of a trade's own need a dated market without 'tenor'. Remove it only if the price may ignore it.")
                : Optional.empty();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
