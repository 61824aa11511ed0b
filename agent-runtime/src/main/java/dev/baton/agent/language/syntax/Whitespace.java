package dev.baton.agent.language.syntax;

/** The characters that separate words and lines, in every kind of file that people write. */
public final class Whitespace {
    private static final char DOS_END_OF_FILE = 0x1A;

    private Whitespace() {}

    public static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    /** Also what editors leave unseen: no-break and zero-width spaces, a byte-order mark, the DOS end of file. */
    public static boolean isBlank(char c) {
        if (c > ' ' && c < 127) {
            return false;
        }
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || endsLine(c)
                || c == DOS_END_OF_FILE;
    }

    /** The place of the first character from {@code start} on that is not blank, or else the text's length. */
    public static int skip(String text, int start) {
        int position = start;
        while (position < text.length() && isBlank(text.charAt(position))) {
            position++;
        }
        return position;
    }

    /** The place where the line that holds {@code start} ends. */
    public static int endOfLine(String text, int start) {
        int position = start;
        while (position < text.length() && !endsLine(text.charAt(position))) {
            position++;
        }
        return position;
    }

    /** How many lines end between two places. */
    public static int lineEnds(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += endsLine(text.charAt(i)) && !text.startsWith("\r\n", i) ? 1 : 0;
        }
        return count;
    }
}
