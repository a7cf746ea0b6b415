package fmm.check;

import fmm.model.Model;
import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One comparison, with the product and engines that it concerns already chosen. */
public interface Check {
    /** What a check is {@link #of} unless it says otherwise. */
    String PRICE = "price";

    /** As written in a scenario file. */
    String type();

    String productName();

    String engineName();

    /** The one that it is about, if it is about one. */
    default Optional<Trade> trade() {
        return Optional.empty();
    }

    /** What it compares. */
    default String of() {
        return PRICE;
    }

    /** The values that it reads, beyond the prices of the scenario's trades. */
    default List<Request> requests() {
        return List.of();
    }

    default List<StudyRequest> studies() {
        return List.of();
    }

    default List<ScatterRequest> scatters() {
        return List.of();
    }

    /** How precise its values must be, given their sizes and errors in a first run. */
    default List<Demand> demands(Evidence pilot) {
        return List.of();
    }

    default Limits limits() {
        return Limits.NONE;
    }

    Judgement judge(Evidence evidence);

    /** The prices in which an error would show in this check. */
    List<Subject> looksAt();

    /** How many shares of the scenario's false-alarm rate it takes. */
    default int falseAlarmShares() {
        return 0;
    }

    /** A bound on the chance that sampling noise alone puts correct engines outside its interval. */
    default double falseAlarm(double perShare) {
        return perShare * falseAlarmShares();
    }

    /** Whether it pins one discretisation's output, which shows no accuracy. */
    default boolean pin() {
        return false;
    }

    /** Throws a {@link fmm.engine.PricingRefusal} if an engine cannot do the extra work that this check needs. */
    default void admit(Model model) {}

    /** Whether it holds one engine against another, and so means something under any model. */
    default boolean comparesEngines() {
        return false;
    }

    /** Whether it reads the prices under the challengers too, so that its demands hold there as well. */
    default boolean spansChallengers() {
        return false;
    }

    /** The widest error, as a fraction of a price that it looks at, that it was told to accept. */
    default OptionalDouble statedResolution() {
        return OptionalDouble.empty();
    }
}
