package fmm.check;

import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;

/** A check on one trade and one engine. */
public interface SubjectCheck extends Check {
    Subject subject();

    @Override
    default String productName() {
        return subject().trade().name();
    }

    @Override
    default String engineName() {
        return subject().engine().name();
    }

    @Override
    default List<Subject> looksAt() {
        return List.of(subject());
    }

    @Override
    default Optional<Trade> trade() {
        return Optional.of(subject().trade());
    }
}
