package dev.baton.agent.language;

/** Shows a place in a file: its line and column, a message, and the line with a caret beneath. */
final class Excerpt {
    /** How much of a long line is shown on each side of the caret. */
    private static final int REACH = 80;

    private Excerpt() {}

    static String render(SourceFile file, int offset, String message) {
        String text = file.text();
        int line = 1;
        int start = 0;
        for (int i = 0; i < offset; i++) {
            if (Parser.endsLine(text.charAt(i))) {
                line += text.startsWith("\r\n", i) ? 0 : 1;
                start = i + 1;
            }
        }
        int end = offset;
        while (end < text.length() && end < offset + REACH && !Parser.endsLine(text.charAt(end))) {
            end++;
        }
        String before =
                offset - start > REACH ? "..." + text.substring(offset - REACH, offset) : text.substring(start, offset);
        String after = text.substring(offset, end) + (end == offset + REACH ? "..." : "");
        return file.name() + ":" + line + ":" + (text.codePointCount(start, offset) + 1) + ": " + printable(message)
                + "\n    " + printable(before + after).stripTrailing()
                + "\n    " + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** Tabs would move the caret, and other control characters could steer a terminal. */
    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> result.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return result.toString();
    }
}
