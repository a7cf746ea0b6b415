package fmm.input;

import fmm.input.document.Field;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads a part of a scenario whose keys are names of the user's choosing. */
final class NamedSection {
    private NamedSection() {}

    static List<Field> entries(Field section, int most) {
        List<Field> entries = section.named();
        if (entries.isEmpty()) {
            throw section.refuse("is empty", "Give it at least one named entry.");
        }
        if (entries.size() > most) {
            throw section.refuse("has more than " + Figures.count(most, "item"), "Split the scenario.");
        }
        return entries;
    }

    /**
     * The entries that could be read.
     *
     * @param refused gains the names of the others
     */
    static <T> List<T> readEach(Field section, int most, Function<Field, T> reader, Set<String> refused) {
        List<T> read = new ArrayList<>();
        entries(section, most)
                .forEach(entry -> entry.attempt(reader).ifPresentOrElse(read::add, () -> refused.add(entry.name())));
        return List.copyOf(read);
    }
}
