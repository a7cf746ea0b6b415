package fmm.report;

import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A short name for a market and a model. */
final class Fingerprint {
    private static final int LENGTH = 16;

    private Fingerprint() {}

    /** Differs between markets and models, but as a rule not by the last digits of a calibration. */
    static String of(Model model) {
        Tenor tenor = model.tenor();
        Dynamics dynamics = model.dynamics();
        DoubleStream.Builder numbers = DoubleStream.builder()
                .add(dynamics.kind() == Dynamics.Kind.NORMAL ? 1 : 0)
                .add(model.decayPower());
        for (int k = 1; k <= tenor.periods(); k++) {
            numbers.add(tenor.time(k)).add(tenor.accrual(k)).add(model.market().forward(k));
            numbers.add(dynamics.shift(k)).add(dynamics.beta(k));
            for (int period = 1; period <= k; period++) {
                numbers.add(model.volatility().at(k, period, tenor.time(period - 1), tenor));
                numbers.add(model.correlation().between(k, period));
            }
        }
        double[] all = numbers.build().toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * all.length);
        Arrays.stream(all).forEach(number -> bytes.putFloat((float) number));
        return Digests.of(bytes.array()).substring(0, LENGTH);
    }
}
