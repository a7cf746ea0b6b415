package fmm.input.model;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.numerics.Figures;
import java.util.List;

/** Reads a model's {@code correlation}. */
final class CorrelationReader {
    /** A singular matrix's zero eigenvalues come out this far from zero, for each rate. */
    private static final double ROUNDING = 1e-14;

    private CorrelationReader() {}

    static Correlation read(Field field, Tenor tenor) {
        Correlation correlation;
        if (field.isMapping()) {
            Fields fields = field.fields("an exponential correlation", "exponential", "floor");
            correlation = Correlation.exponential(
                    tenor,
                    Numbers.notNegative(fields.required("exponential")),
                    fields.optional("floor").map(CorrelationReader::coefficient).orElse(0.0));
        } else {
            correlation = field.isList()
                    ? matrix(field, tenor.periods())
                    : Correlation.constant(tenor.periods(), coefficient(field));
        }
        double smallest = correlation.smallestEigenvalue();
        if (smallest < -ROUNDING * tenor.periods()) {
            throw field.refuse(
                    "is not positive semi-definite: its smallest eigenvalue is " + Figures.digits(smallest, 4),
                    "No rates can move like that. Correct the entries, or give more digits if they were rounded.");
        }
        return correlation;
    }

    private static double coefficient(Field field) {
        return Numbers.satisfying(field, value -> Math.abs(value) <= 1, "from -1 to 1");
    }

    private static Correlation matrix(Field field, int rates) {
        List<Field> rows = field.items();
        if (rows.size() != rates
                || rows.stream().anyMatch(row -> !row.isList() || row.items().size() != rates)) {
            throw field.refuse(
                    "is not a %s by %s matrix".formatted(rates, rates),
                    "Give a full row for each rate, or one value for all pairs.");
        }
        Correlation matrix = new Correlation.Matrix(
                Field.readAll(rows, row -> Field.readAll(row.numbers(0, false), CorrelationReader::coefficient)));
        for (int k = 1; k <= rates; k++) {
            if (matrix.between(k, k) != 1) {
                throw rows.get(k - 1)
                        .refuse(
                                "does not have 1 on the diagonal in row " + k,
                                "A rate's correlation with itself is 1.");
            }
            for (int l = 1; l < k; l++) {
                if (matrix.between(k, l) != matrix.between(l, k)) {
                    throw rows.get(k - 1)
                            .refuse(
                                    "is not symmetric: row %s, column %s differs from row %s, column %s"
                                            .formatted(k, l, l, k),
                                    "Make them equal.");
                }
            }
        }
        return matrix;
    }
}
