package fmm.engine.montecarlo;

import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.PathStep;
import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Follows one block of paths through time, under each leg of a stencil, and collects the payoffs' rows. */
final class BlockValuation {
    private final Book book;
    private final List<List<PathStep>> plan;
    private final List<Paths> paths;
    /** By leg and product. */
    private final List<List<Payoff>> payoffs;
    /** By leg, row and path. */
    private final double[][][] rows;
    /** The same arrays by leg, product, row of that product and path. */
    private final double[][][][] rowsByProduct;

    private final double[] blended = new double[Paths.BLOCK];
    private final double[] summed = new double[Paths.BLOCK];

    BlockValuation(Book book, List<List<PathStep>> plan) {
        this.book = book;
        this.plan = plan;
        paths = IntStream.range(0, plan.size())
                .mapToObj(leg -> new Paths(
                        book.stencil().legs().get(leg).model(),
                        book.lastRate(),
                        book.stepping().scheme(),
                        plan.get(leg)))
                .toList();
        payoffs = paths.stream()
                .map(each ->
                        book.payoffs().stream().map(payoff -> payoff.on(each)).toList())
                .toList();
        rows = new double[paths.size()][book.payoffRows()][Paths.BLOCK];
        rowsByProduct = new double[paths.size()][book.payoffs().size()][][];
        for (int leg = 0; leg < rows.length; leg++) {
            double[][] all = rows[leg];
            Arrays.setAll(
                    rowsByProduct[leg],
                    p -> Arrays.copyOfRange(
                            all,
                            book.firstRow(p),
                            book.firstRow(p) + book.payoffs().get(p).rows()));
        }
    }

    void exerciseAs(BlockValuation leader) {
        for (int leg = 0; leg < rows.length; leg++) {
            for (int p = 0; p < book.payoffs().size(); p++) {
                payoffs.get(leg).get(p).exerciseAs(leader.payoffs.get(leg).get(p));
            }
        }
    }

    void run(Normals normals, long block) {
        start(normals.startBlock(block));
        for (int n = 0; n < plan.get(0).size(); n++) {
            addShocks(n, plan, n, normals.next(plan.get(0).get(n).factors));
            advance(n);
        }
    }

    void start(long key) {
        for (int leg = 0; leg < rows.length; leg++) {
            paths.get(leg).startToday(key);
            for (double[] row : rows[leg]) {
                Arrays.fill(row, 0);
            }
            observe(leg, 0);
        }
    }

    /** Adds to step n the shocks of one step of this plan or of a finer one. */
    void addShocks(int n, List<List<PathStep>> source, int part, double[][] normals) {
        for (int leg = 0; leg < rows.length; leg++) {
            paths.get(leg).addShocks(plan.get(leg).get(n), source.get(leg).get(part), normals);
        }
    }

    void advance(int n) {
        for (int leg = 0; leg < rows.length; leg++) {
            PathStep step = plan.get(leg).get(n);
            paths.get(leg).advance(step);
            if (step.endsPeriod) {
                observe(leg, step.period);
            }
        }
    }

    private void observe(int leg, int date) {
        for (int p = 0; p < book.payoffs().size(); p++) {
            payoffs.get(leg).get(p).observe(date, paths.get(leg), rowsByProduct[leg][p]);
        }
    }

    /** By path; valid until the next call. */
    double[] row(int row) {
        if (row < book.payoffRows()) {
            return payoffRow(row);
        }
        Arrays.fill(summed, 0);
        book.sumIn(row)
                .holdings()
                .forEach(held -> Rows.add(held.weight(), payoffRow(book.rowOf(held.product())), summed));
        return summed;
    }

    private double[] payoffRow(int row) {
        if (rows.length == 1) {
            return rows[0][row];
        }
        Arrays.fill(blended, 0);
        for (int leg = 0; leg < rows.length; leg++) {
            Rows.add(book.stencil().legs().get(leg).weight(), rows[leg][row], blended);
        }
        return blended;
    }
}
