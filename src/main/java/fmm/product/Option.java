package fmm.product;

/** A right to some or all of a swap's payments, and so never worth less than nothing. */
public sealed interface Option extends Product permits Swaption, Bermudan, CapFloor {
    Side side();

    /** The date on which the first of those payments starts to accrue. */
    int start();

    /** The date by which its payments are decided. */
    int lastFixing();

    double strike();

    /** The same contract on another side or strike. */
    Option with(Side side, double strike);
}
