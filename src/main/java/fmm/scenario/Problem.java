package fmm.scenario;

import java.util.Arrays;

/**
 * Something that kept input from being run: where, what, and how to put it right.
 *
 * @param internal whether fmm is at fault, and not the input
 */
public record Problem(Position position, String cause, String remedy, boolean internal) {
    private static final int FRAMES_SHOWN = 3;

    public Problem(Position position, String cause, String remedy) {
        this(position, cause, remedy, false);
    }

    static Problem crash(Position position, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return new Problem(
                    position,
                    "fmm ran out of memory here",
                    "Give Java more (FMM_JAVA_OPTS=-Xmx..., or on Spark --driver-memory), or use fewer --threads.",
                    true);
        }
        return new Problem(
                position,
                "internal error: " + failure + " in "
                        + Arrays.stream(failure.getStackTrace())
                                .limit(FRAMES_SHOWN)
                                .toList(),
                "This is a defect in fmm; please report it with the input.",
                true);
    }

    /** With the trade's name in front, unless it starts with that. */
    public Problem about(String trade) {
        String name = "'" + trade + "'";
        return cause.startsWith(name + " ")
                ? this
                : new Problem(position, "in " + name + ", " + cause, remedy, internal);
    }

    /** Without the file and the line. */
    public String message() {
        return (position.sheet() == null ? "" : "on sheet '" + position.sheet() + "', ") + cause + ". " + remedy;
    }

    @Override
    public String toString() {
        return position + ": " + message();
    }
}
