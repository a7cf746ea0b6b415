package fmm.input.xlsx;

/** @param row counts from one, and the column from zero */
public record CellAddress(int row, int column) {
    private static final int LETTERS = 26;
    private static final int LONGEST_COLUMN = 3;

    /** @throws NumberFormatException unless it is like {@code B12} */
    static CellAddress parse(String text) {
        int column = 0;
        int at = 0;
        for (; at < Math.min(text.length(), LONGEST_COLUMN) && text.charAt(at) >= 'A' && text.charAt(at) <= 'Z'; at++) {
            column = LETTERS * column + text.charAt(at) - 'A' + 1;
        }
        if (at == 0) {
            throw new NumberFormatException(text);
        }
        return new CellAddress(Integer.parseInt(text.substring(at)), column - 1);
    }

    @Override
    public String toString() {
        StringBuilder letters = new StringBuilder();
        for (int left = column + 1; left > 0; left = (left - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (left - 1) % LETTERS));
        }
        return letters.toString() + row;
    }
}
