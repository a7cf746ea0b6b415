package fmm.engine;

import fmm.model.Model;
import fmm.product.Product;
import java.util.List;
import java.util.Optional;

/** An engine whose discretisation can be refined and compared with itself. */
public interface GridEngine extends Engine {
    /** Four levels that are cheap for this product. */
    List<Integer> defaultLevels(Model model, Product product, Refinement.Direction direction);

    /** As {@link Engine#admit}, for the grids of a study. */
    void admit(Model model, Product product, Refinement refinement);

    /** Whether a study leaves memory for others beside it. */
    boolean isSmall(Model model, Product product, Refinement refinement);

    Cost cost(Model model, Product product, Refinement refinement);

    /** Differences are per unit notional. */
    Study study(Model model, Product product, Refinement refinement, Execution execution);

    /** Empty for a product that has nothing to draw. */
    Optional<Sketch> sketch(Model model, Product product, Execution execution);
}
