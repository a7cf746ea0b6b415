package fmm.product;

/** Which party pays the fixed rate. */
public enum Side {
    PAYER,
    RECEIVER;

    /** The sign of floating minus fixed in the holder's cash flows. */
    public int sign() {
        return this == PAYER ? 1 : -1;
    }

    public Side opposite() {
        return this == PAYER ? RECEIVER : PAYER;
    }
}
