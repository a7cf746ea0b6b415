package fmm.check.study;

import fmm.check.StudyRequest;
import fmm.check.Subject;
import fmm.check.SubjectCheck;
import fmm.engine.GridEngine;
import fmm.engine.Refinement;
import fmm.model.Model;
import java.util.List;

/** A check on how a grid engine's solution changes with its resolution. */
public interface StudyCheck extends SubjectCheck {
    Refinement refinement();

    @Override
    default List<StudyRequest> studies() {
        return List.of(new StudyRequest(subject(), refinement()));
    }

    /** None: an engine can converge neatly to a wrong price. */
    @Override
    default List<Subject> looksAt() {
        return List.of();
    }

    @Override
    default void admit(Model model) {
        ((GridEngine) subject().engine().engine())
                .admit(model, subject().trade().product(), refinement());
    }
}
