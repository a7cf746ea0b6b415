package fmm.check;

/** How near a value must be to its target: within an amount or a fraction of the target, whichever is more. */
public record Allowance(double amount, double fraction) {
    public double around(double target) {
        return Math.max(amount, fraction * Math.abs(target));
    }
}
