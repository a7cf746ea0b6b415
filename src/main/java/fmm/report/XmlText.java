package fmm.report;

/** Users' text inside XML, which has no place for some characters. */
final class XmlText {
    private static final int REPLACEMENT = 0xFFFD;

    private XmlText() {}

    static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        text.codePoints()
                .map(character -> isAllowed(character) ? character : REPLACEMENT)
                .forEach(legal::appendCodePoint);
        return legal.toString();
    }

    private static boolean isAllowed(int character) {
        return character < ' '
                ? character == '\t' || character == '\n' || character == '\r'
                : character < Character.MIN_SURROGATE
                        || (character > Character.MAX_SURROGATE && character <= REPLACEMENT)
                        || character > 0xFFFF;
    }

    /** As an element's content, without what is not allowed. */
    static void escape(String text, StringBuilder to) {
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            i += Character.charCount(character);
            switch (character) {
                case '&' -> to.append("&amp;");
                case '<' -> to.append("&lt;");
                case '>' -> to.append("&gt;");
                case '\r' -> to.append("&#13;");
                default -> {
                    if (isAllowed(character)) {
                        to.appendCodePoint(character);
                    }
                }
            }
        }
    }

    /** The most bytes that it can take, as content or as an attribute. */
    static long mostBytes(String text) {
        long bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            bytes += character < ' ' || character > '~' || "&<>\"".indexOf(character) >= 0 ? 6 : 1;
        }
        return bytes;
    }
}
