package fmm.product;

import java.util.List;

/**
 * The right to enter, on any one of the exercise dates, the swap that runs from then to {@code end}.
 *
 * @param exercise in ascending order
 */
public record Bermudan(Side side, List<Integer> exercise, int end, double strike) implements Option {
    public Bermudan {
        exercise = List.copyOf(exercise);
    }

    @Override
    public int start() {
        return exercise.get(0);
    }

    @Override
    public int lastFixing() {
        return exercise.get(exercise.size() - 1);
    }

    public List<Swaption> europeans() {
        return exercise.stream()
                .map(date -> new Swaption(side, date, end, strike))
                .toList();
    }

    @Override
    public Bermudan with(Side otherSide, double otherStrike) {
        return new Bermudan(otherSide, exercise, end, otherStrike);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.bermudan(this);
    }
}
