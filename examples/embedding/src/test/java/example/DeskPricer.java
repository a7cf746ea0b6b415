package example;

import fmm.api.Contract;
import fmm.api.Estimate;
import fmm.api.MarketModel;
import fmm.api.Pricer;

/** Stands for an in-house library: it prices swaps, and nothing else. */
public final class DeskPricer implements Pricer {
    @Override
    public Estimate price(MarketModel model, Contract contract) {
        if (contract.type() != Contract.Type.SWAP) {
            throw new UnsupportedOperationException("the desk prices swaps only");
        }
        double payer = model.discount(contract.start()) - model.discount(contract.end());
        for (int k = contract.start() + 1; k <= contract.end(); k++) {
            payer -= contract.strike() * model.accrual(k) * model.discount(k);
        }
        return Estimate.exact(contract.isPayer() ? payer : -payer);
    }
}
