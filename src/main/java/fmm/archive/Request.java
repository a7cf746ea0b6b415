package fmm.archive;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run was asked to do, as far as that decides its results. Paths are as they were named, with forward slashes.
 *
 * @param files the scenario and feature files, in order
 * @param extended whether Java code added pricers or steps
 * @param resolution that the baseline was compared at, if it was given
 */
public record Request(
        List<String> files,
        String tags,
        @Nullable String baseline,
        @Nullable Double resolution,
        boolean extended) {

    static Request read(Field field) {
        return new Request(
                field.member("files").items().stream().map(Field::text).toList(),
                field.member("tags").node().toText(),
                field.peek("baseline").map(Field::text).orElse(null),
                field.peek("resolution").map(Numbers::fraction).orElse(null),
                field.peek("extended").map(Field::flag).orElse(false));
    }
}
