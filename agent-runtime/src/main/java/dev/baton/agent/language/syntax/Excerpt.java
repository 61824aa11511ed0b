package dev.baton.agent.language.syntax;

/** Shows a place in a file: its line and column, a message, and the line with a caret beneath. */
final class Excerpt {
    /** How much of a long line is shown on each side of the caret. */
    private static final int REACH = 80;

    private static final int LONGEST_MESSAGE = 2000;

    private Excerpt() {}

    static String render(SourceFile file, int offset, String message) {
        String text = file.text();
        int line = 1 + Whitespace.lineEnds(text, 0, offset);
        int start = offset;
        while (start > 0 && !Whitespace.endsLine(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && end < offset + REACH && !Whitespace.endsLine(text.charAt(end))) {
            end++;
        }
        String before =
                offset - start > REACH ? "..." + text.substring(offset - REACH, offset) : text.substring(start, offset);
        String after = text.substring(offset, end) + (end == offset + REACH ? "..." : "");
        return file.name() + ":" + line + ":" + (text.codePointCount(start, offset) + 1) + ": "
                + printable(shortened(message))
                + "\n    " + printable(before + after).stripTrailing()
                + "\n    " + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** A message may quote a name, which may be as long as the file. */
    private static String shortened(String message) {
        return message.length() <= LONGEST_MESSAGE
                ? message
                : message.substring(0, REACH) + "..." + message.substring(message.length() - 2 * REACH);
    }

    /** Tabs would move the caret, and other control characters could steer a terminal. */
    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> result.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return result.toString();
    }
}
