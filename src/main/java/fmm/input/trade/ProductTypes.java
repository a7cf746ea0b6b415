package fmm.input.trade;

import fmm.engine.NamedEngine;
import fmm.input.document.Field;
import fmm.product.ProductType;
import java.util.Set;

/** Reads the {@code types} that an engine or a check is limited to. */
public final class ProductTypes {
    public static final String KEY = "types";

    private ProductTypes() {}

    public static Set<ProductType> of(Field owner) {
        return owner.peek(KEY)
                .map(list -> Set.copyOf(Field.readAll(list.oneOrMore(), item -> item.choice(ProductType.class))))
                .orElse(NamedEngine.ALL_TYPES);
    }
}
