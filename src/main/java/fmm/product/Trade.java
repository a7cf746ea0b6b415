package fmm.product;

/** A named product on a positive notional. */
public record Trade(String name, Product product, double notional) {}
