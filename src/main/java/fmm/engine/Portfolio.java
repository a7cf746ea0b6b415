package fmm.engine;

import fmm.product.Product;
import java.util.List;

/** A weighted sum of products. A simulation values it path by path, so that the noise which they share cancels. */
public record Portfolio(List<Holding> holdings) {
    public record Holding(double weight, Product product) {}

    public Portfolio {
        holdings = List.copyOf(holdings);
    }

    public static Portfolio of(Product product) {
        return new Portfolio(List.of(new Holding(1, product)));
    }

    public boolean isOneProduct() {
        return holdings.size() == 1 && holdings.get(0).weight() == 1;
    }

    public List<Product> products() {
        return holdings.stream().map(Holding::product).toList();
    }
}
