package fmm.check.value;

import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.QuoteFigures;
import fmm.check.Request;
import fmm.model.Model;
import fmm.quote.Convention;
import fmm.trade.Trade;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One trade's own model gives back all the quotes that it was fitted to. The worst of them decides. */
public record TradeFit(Trade fitted, List<QuoteFit> quotes) implements CalibrationCheck {
    @Override
    public Convention convention() {
        return quotes.get(0).convention();
    }

    @Override
    public String productName() {
        return fitted.name();
    }

    @Override
    public String engineName() {
        return quotes.stream()
                .map(QuoteFit::engineName)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    @Override
    public Optional<Trade> trade() {
        return Optional.of(fitted);
    }

    @Override
    public void admit(Model model) {
        quotes.forEach(quote -> quote.admit(model));
    }

    @Override
    public int falseAlarmShares() {
        return quotes.stream().mapToInt(QuoteFit::falseAlarmShares).sum();
    }

    @Override
    public Limits limits() {
        return quotes.get(0).limits();
    }

    @Override
    public List<Request> requests() {
        return quotes.stream().flatMap(quote -> quote.requests().stream()).toList();
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        return quotes.stream().flatMap(quote -> quote.demands(pilot).stream()).toList();
    }

    @Override
    public Judgement judge(Evidence evidence) {
        List<Judgement> all =
                quotes.stream().map(quote -> quote.judge(evidence)).toList();
        Judgement worst = Collections.max(
                all,
                Comparator.comparing(Judgement::verdict)
                        .thenComparingDouble(each -> Optional.ofNullable(each.criterion())
                                .map(criterion -> -criterion.spare())
                                .orElse(0.0)));
        String name = quotes.get(all.indexOf(worst)).productName();
        QuoteFigures figures = worst.quote();
        return new Judgement(
                worst.verdict(),
                "for the " + name + (all.size() == 1 ? "" : ", the worst of " + all.size()) + ", " + worst.message(),
                worst.criterion(),
                null,
                null,
                figures == null
                        ? null
                        : new QuoteFigures(name, figures.market(), figures.origin(), figures.model(), figures.error()));
    }
}
