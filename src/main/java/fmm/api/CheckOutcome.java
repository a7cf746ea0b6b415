package fmm.api;

import fmm.run.CheckResult;

/** One comparison, and how it came out. */
public final class CheckOutcome {
    private final String scenario;
    private final CheckResult result;

    CheckOutcome(String scenario, CheckResult result) {
        this.scenario = scenario;
        this.result = result;
    }

    /** The scenario's name. */
    public String scenario() {
        return scenario;
    }

    /** What was checked, such as {@code "band: atm by pde"}. */
    public String title() {
        return result.title();
    }

    /** How it came out. */
    public Verdict verdict() {
        return Verdict.valueOf(result.verdict().name());
    }

    /** The figures, and for an inconclusive check what to refine. */
    public String message() {
        return result.judgement().message();
    }

    /** All of it on one line, after the file and line of the check. */
    @Override
    public String toString() {
        return result.toString();
    }
}
