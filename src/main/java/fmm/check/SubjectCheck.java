package fmm.check;

import java.util.List;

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
}
