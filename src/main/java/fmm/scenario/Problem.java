package fmm.scenario;

/** Something wrong with the input: where, what, and how to put it right. */
public record Problem(Position position, String cause, String remedy) {
    /** Without the position. */
    public String message() {
        return cause + ". " + remedy;
    }

    @Override
    public String toString() {
        return position + ": " + message();
    }
}
