package fmm.report;

import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.DoubleStream;

/** SHA-256, in hexadecimal. */
public final class Digests {
    private static final int FINGERPRINT_LENGTH = 16;

    private Digests() {}

    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Differs between markets and models, but as a rule not by the last digits of a calibration. */
    static String fingerprint(Model model) {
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
        return of(bytes.array()).substring(0, FINGERPRINT_LENGTH);
    }
}
