package fmm.engine.montecarlo;

import fmm.engine.BumpStencil;
import fmm.engine.Portfolio;
import fmm.engine.montecarlo.exercise.LongstaffSchwartz;
import fmm.engine.montecarlo.exercise.Route;
import fmm.engine.montecarlo.path.PathStep;
import fmm.engine.montecarlo.path.StepPlanner;
import fmm.engine.montecarlo.path.Stepping;
import fmm.numerics.Workers;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Products that share their paths. Their payoffs' rows are numbered through, and a row for each sum of them follows. */
final class Book {
    private final BumpStencil stencil;
    private final Stepping stepping;
    private final List<Payoff> payoffs = new ArrayList<>();
    private final List<Integer> firstRows = new ArrayList<>();
    private final Map<Product, Integer> places = new HashMap<>();
    private final List<Portfolio> sums = new ArrayList<>();
    private final int[] rowsOfPortfolios;
    private final int lastRate;
    private final boolean hedged;
    private int payoffRows;

    private Book(SimulatedValues values, Stepping stepping, Payoffs payoffOf) {
        this.stepping = stepping;
        hedged = payoffOf.hedged();
        stencil = values.stencil();
        List<Product> products = values.portfolios().stream()
                .flatMap(portfolio -> portfolio.products().stream())
                .distinct()
                .toList();
        for (Product product : products) {
            Payoff payoff = product.accept(payoffOf);
            places.put(product, payoffs.size());
            payoffs.add(payoff);
            firstRows.add(payoffRows);
            payoffRows += payoff.rows();
        }
        lastRate = products.stream().mapToInt(Product::end).max().orElse(1);
        rowsOfPortfolios = new int[values.portfolios().size()];
        for (int p = 0; p < rowsOfPortfolios.length; p++) {
            Portfolio portfolio = values.portfolios().get(p);
            rowsOfPortfolios[p] =
                    portfolio.isOneProduct() ? rowOf(portfolio.products().get(0)) : rows();
            if (!portfolio.isOneProduct()) {
                sums.add(portfolio);
            }
        }
    }

    /** Fits the Bermudans' exercise rules. */
    static Book of(MonteCarloEngine settings, int steps, SimulatedValues values, Workers workers) {
        return new Book(
                values,
                settings.stepping(),
                new Payoffs(
                        terms -> LongstaffSchwartz.fit(
                                values.stencil().legs().stream()
                                        .map(leg -> Route.of(
                                                leg.model(),
                                                terms,
                                                settings.stepping(),
                                                steps,
                                                StepPlanner.Factoring.TRIANGULAR))
                                        .toList(),
                                settings.bermudan().training(),
                                settings.seed(),
                                workers),
                        settings.hedges() || !values.stencil().isPrice()));
    }

    BumpStencil stencil() {
        return stencil;
    }

    Stepping stepping() {
        return stepping;
    }

    boolean isHedged() {
        return hedged;
    }

    List<Payoff> payoffs() {
        return payoffs;
    }

    int lastRate() {
        return lastRate;
    }

    int lastDate() {
        return payoffs.stream().mapToInt(Payoff::lastDate).max().orElse(0);
    }

    /** Of one path, in steps of one rate. */
    double work(int steps) {
        return 1
                + payoffs.size() / 2.0
                + SimulationCost.rateSteps(stencil.base(), lastDate(), lastRate, steps)
                        * stencil.legs().size();
    }

    int payoffRows() {
        return payoffRows;
    }

    int rows() {
        return payoffRows + sums.size();
    }

    /** The number of a payoff's row 0. */
    int firstRow(int payoff) {
        return firstRows.get(payoff);
    }

    Payoff payoffOf(Product product) {
        return payoffs.get(Objects.requireNonNull(places.get(product)));
    }

    int rowOf(Product product) {
        return firstRow(Objects.requireNonNull(places.get(product)));
    }

    int plainRowOf(Product product) {
        return rowOf(product) + payoffOf(product).plainRow();
    }

    int rowOf(int portfolio) {
        return rowsOfPortfolios[portfolio];
    }

    /** For a row past the payoffs'. */
    Portfolio sumIn(int row) {
        return sums.get(row - payoffRows);
    }

    /** By leg of the stencil, the steps from today to the last date that a payoff needs. */
    List<List<PathStep>> plan(int stepsPerPeriod, Sampling sampling) {
        StepPlanner.Factoring forPrices =
                sampling == Sampling.SOBOL ? StepPlanner.Factoring.PRINCIPAL : StepPlanner.Factoring.TRIANGULAR;
        boolean sameCovariance = stencil.legs().stream()
                .allMatch(leg -> leg.model().volatility().equals(stencil.base().volatility()));
        StepPlanner.Factoring factoring = stencil.isPrice() || (sameCovariance && sampling == Sampling.SOBOL)
                ? forPrices
                : StepPlanner.Factoring.SYMMETRIC;
        return stencil.legs().stream()
                .map(leg ->
                        new StepPlanner(leg.model(), lastRate, stepping, factoring).plan(lastDate(), stepsPerPeriod))
                .toList();
    }
}
