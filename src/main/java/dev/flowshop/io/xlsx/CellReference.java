package dev.flowshop.io.xlsx;

/** A cell's place, such as B7. Line and column count from 1. */
record CellReference(int line, int column) {
    static final int COLUMNS = 16_384;
    private static final int LETTERS = 26;

    static CellReference parse(String text) {
        int column = 0;
        int i = 0;
        for (; i < text.length() && column <= COLUMNS && !Character.isDigit(text.charAt(i)); i++) {
            if (text.charAt(i) != '$') {
                column = LETTERS * column + Character.toUpperCase(text.charAt(i)) - 'A' + 1;
            }
        }
        return new CellReference(i == text.length() ? 0 : Integer.parseInt(text, i, text.length(), 10), column);
    }

    static String letters(int column) {
        return column <= 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }
}
