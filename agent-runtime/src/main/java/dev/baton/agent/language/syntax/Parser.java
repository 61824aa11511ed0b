package dev.baton.agent.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Turns text into words and groups, in one pass and without recursion. */
final class Parser {
    private final SourceFile file;
    private final String text;
    private final Limits limits;
    private final List<Node> top = new ArrayList<>();
    private final Deque<Group> open = new ArrayDeque<>();
    private List<Node> items = top;
    private int position;

    private Parser(SourceFile file, Limits limits) {
        this.file = file;
        this.text = file.text();
        this.limits = limits;
    }

    /** The file's outermost nodes. A {@code )} that closes nothing is among them, as a word. */
    static List<Node> parse(SourceFile file, Limits limits) {
        return new Parser(file, limits).parse();
    }

    private List<Node> parse() {
        while (position < text.length()) {
            char c = text.charAt(position);
            switch (c) {
                case '(', '{' -> open(c == '{');
                case ')', '}' -> close(c == '}');
                case ';' -> position = Whitespace.endOfLine(text, position);
                default -> {
                    if (Whitespace.isBlank(c)) {
                        position++;
                    } else {
                        word();
                    }
                }
            }
        }
        if (!open.isEmpty()) {
            throw unclosed();
        }
        return top;
    }

    private void open(boolean isSet) {
        if (open.size() >= limits.nesting()) {
            throw file.error(position, limits.tooDeep());
        }
        Group group = new Group(file, position++, isSet, new ArrayList<>(4));
        items.add(group);
        open.push(group);
        items = group.items();
    }

    private void close(boolean isSet) {
        if (open.isEmpty()) {
            top.add(new Word(file, position++, isSet ? "}" : ")"));
            return;
        }
        Group group = open.pop();
        if (group.isSet() != isSet) {
            throw isSet
                    ? file.error(position, "this `}` closes no set; did you mean `)`?")
                    : group.error("this `{` is closed by `)`; add the missing `}`");
        }
        position++;
        items = open.isEmpty() ? top : open.element().items();
    }

    private void word() {
        int start = position;
        boolean typeMark =
                text.charAt(start) == '-' && start + 1 < text.length() && Character.isLetter(text.charAt(start + 1));
        do {
            if (Character.isISOControl(text.charAt(position))) {
                throw file.error(position, "this is not text; save the file as plain text in UTF-8");
            }
            position++;
        } while (!typeMark && position < text.length() && !endsWord(text.charAt(position)));
        items.add(new Word(file, start, text.substring(start, position)));
    }

    private static boolean endsWord(char c) {
        return c == '(' || c == ')' || c == '{' || c == '}' || c == ';' || c == '?' || Whitespace.isBlank(c);
    }

    /** The file's last {@code )} is rarely the missing one: blame the group that swallowed a later section. */
    private InputException unclosed() {
        Deque<Group> unseen = new ArrayDeque<>(List.of(open.getLast()));
        while (!unseen.isEmpty()) {
            Group group = unseen.remove();
            for (Node item : group.items()) {
                if (item instanceof Group inner) {
                    if (!group.head().equals("define") && ParsedFile.isSection(inner.head())) {
                        return group.error("this `(` is still open where `(" + inner.head()
                                + "` starts; add the missing `)` before that");
                    }
                    unseen.add(inner);
                }
            }
        }
        return open.element().error("this bracket is still open at the end of the file; close it");
    }
}
