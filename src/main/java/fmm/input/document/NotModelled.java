package fmm.input.document;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the names of contract features that fmm does not model, so that asking for one gets a straight answer. */
public final class NotModelled {
    private static final Pattern NAME = Pattern.compile(
            "(payment|pay|spot|fixing|observation|settlement)?(lag|delay)(business)?(days)?|pay(ment)?offset|lookback.*|lockout.*|(rate)?cutoff.*|obs(ervation)?shift|(past)?fixings|accrued.*");

    private NotModelled() {}

    public static Optional<String> remedy(String name) {
        return NAME.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                        .matches()
                ? Optional.of(
                        "Payment lags, lookbacks, lockouts and periods that are already running are not modelled. Remove it only if the price may ignore it.")
                : Optional.empty();
    }
}
