package fmm.quote;

import fmm.numerics.Figures;

/** Where a quote is struck. */
public record Strike(Kind kind, double value) {
    public static final Strike ATM = new Strike(Kind.AT_THE_MONEY, 0);

    public enum Kind {
        AT_THE_MONEY,
        OFFSET,
        ABSOLUTE
    }

    /** From the instrument's own forward. */
    public static Strike offset(double offset) {
        return new Strike(Kind.OFFSET, offset == 0 ? 0 : offset);
    }

    public static Strike absolute(double rate) {
        return new Strike(Kind.ABSOLUTE, rate);
    }

    public double offsetFrom(double forward) {
        return kind == Kind.ABSOLUTE ? value - forward : value;
    }

    String describe() {
        return switch (kind) {
            case AT_THE_MONEY -> "at the money";
            case OFFSET -> "at atm " + (value < 0 ? "- " : "+ ") + Figures.digits(1e4 * Math.abs(value), 5) + "bp";
            case ABSOLUTE -> "at " + Figures.digits(100 * value, 5) + "%";
        };
    }
}
