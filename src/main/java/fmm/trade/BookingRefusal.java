package fmm.trade;

/** Why a contract cannot be priced on a market, which the user can put right. */
public final class BookingRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    /** @param reason continues a sentence that starts with the trade's name */
    public BookingRefusal(String reason, String remedy) {
        super(reason + ". " + remedy, null, false, false);
        this.reason = reason;
        this.remedy = remedy;
    }

    public String reason() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}
