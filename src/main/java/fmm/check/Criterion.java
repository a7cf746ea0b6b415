package fmm.check;

/**
 * How a check was decided, in the parts that a reviewer looks for.
 *
 * @param reason why the threshold is what it is; it has no figures of its own, so that many checks can share it
 * @param margin how far the value could move before the check fails; negative for a miss
 * @param room the largest margin that a value can have, or the size that the margin is to be seen against
 */
public record Criterion(String compared, String threshold, String reason, double margin, double room) {
    /** The margin as a share of the room, for finding the tightest checks. */
    public double spare() {
        return room > 0 ? margin / room : Math.signum(margin);
    }
}
