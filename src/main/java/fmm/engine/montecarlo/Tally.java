package fmm.engine.montecarlo;

import fmm.numerics.Moments;
import java.util.Arrays;

/** What some paths paid for one product. */
record Tally(Moments moments, long paying) {
    static final Tally NONE = new Tally(Moments.NONE, 0);

    static Tally of(double[] values, int count) {
        int paying = 0;
        for (int i = 0; i < count; i++) {
            paying += values[i] != 0 ? 1 : 0;
        }
        return new Tally(Moments.of(values, count), paying);
    }

    Tally plus(Tally other) {
        return new Tally(moments.plus(other.moments), paying + other.paying);
    }

    static Tally[] none(int rows) {
        Tally[] tallies = new Tally[rows];
        Arrays.fill(tallies, NONE);
        return tallies;
    }

    static void addTo(Tally[] total, Tally[] part) {
        Arrays.setAll(total, row -> total[row].plus(part[row]));
    }
}
