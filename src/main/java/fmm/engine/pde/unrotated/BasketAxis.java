package fmm.engine.pde.unrotated;

import fmm.engine.pde.scheme.Axis;
import java.util.Arrays;

/** A basket's nodes, with its diffusion on each. */
final class BasketAxis {
    final Axis axis;
    final double[] diffusions;
    final int todaysNode;
    private final Basket basket;

    BasketAxis(Basket basket, double[] nodes, double[] diffusions) {
        this.basket = basket;
        this.diffusions = diffusions;
        axis = Axis.graded(nodes, diffusions);
        todaysNode = Arrays.binarySearch(nodes, basket.today);
    }

    Basket basket() {
        return basket;
    }

    /** Today's node, and so many on either side of it. */
    BasketAxis aroundToday(int neighbours) {
        int from = todaysNode - neighbours;
        int to = todaysNode + neighbours + 1;
        return new BasketAxis(
                basket, Arrays.copyOfRange(axis.nodes, from, to), Arrays.copyOfRange(diffusions, from, to));
    }
}
