package fmm.trade;

import fmm.numerics.Hashing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded booked option, as YAML. Some are seasoned, and some are days from a decision. */
final class RandomOption {
    private final Random random;
    private final LocalDate today;

    RandomOption(long seed, LocalDate today) {
        random = new Random(Hashing.at(seed, 0));
        this.today = today;
    }

    @SafeVarargs
    final <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }

    /**
     * @param lagged whether it may have a payment lag, a lookback or a lockout, whose convexity fmm leaves out
     * @param mostYears of its swap
     */
    String yaml(String type, boolean lagged, int mostYears) {
        int years = 3 + random.nextInt(mostYears - 2);
        boolean isCap = type.matches("cap|floor");
        int months = isCap ? any(3, 6, 12) : any(6, 12, 12);
        LocalDate start = type.equals("swaption")
                ? today.plusDays(any(40, 400, 1500) + random.nextInt(200))
                : any(today.minusYears(1).plusDays(random.nextInt(25)), today.plusDays(random.nextInt(900) - 200));
        start = start.withDayOfMonth(Math.min(start.getDayOfMonth(), 27));
        int periods = years * 12 / months;
        List<String> terms = new ArrayList<>(List.of(
                "type: " + type,
                "start: " + start,
                "length: " + years + "Y",
                "frequency: " + months + "M",
                "strike: " + any("atm", "atm + 20bp", "atm - 15bp"),
                "position: " + any("long", "short"),
                "spread: " + any("0", "26bp"),
                "payment-lag: " + (lagged ? any(0, 2) : 0)));
        if (lagged) {
            terms.add(any("lookback: 5", "lookback: 2, observation-shift: true", "lockout: 2", "lockout: 0"));
        }
        if (random.nextBoolean()) {
            double step = any(-0.9, 0.5) / years;
            terms.add("notionals: "
                    + IntStream.range(0, periods)
                            .mapToObj(i -> 1 + step * (i * months / 12))
                            .toList());
        }
        if (!isCap) {
            terms.add("side: %s, fixed-frequency: %s, fixed-day-count: %s"
                    .formatted(
                            any("payer", "receiver"),
                            any("1Y", type.equals("swaption") ? "6M" : "1Y"),
                            any("Act/360", "30/360 ISDA")));
            terms.add(
                    type.equals("swaption")
                            ? "expiry: " + start.minusDays(any(4, 6, 35))
                            : "notice: %s, exercise: {from: %s, to: %s}"
                                    .formatted(any(0, 2, 5, 22), start, start.plusYears(years - 1L)));
        }
        return "{" + String.join(", ", terms) + "}";
    }
}
