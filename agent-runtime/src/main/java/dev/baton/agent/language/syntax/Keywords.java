package dev.baton.agent.language.syntax;

/** Recognises a keyword whose colon is missing or misplaced. */
public final class Keywords {
    private Keywords() {}

    /** {@code :init} for each of {@code init}, {@code init:}, {@code (init ...)} and {@code (: init ...)}. */
    public static String meantBy(Node node) {
        String word = node instanceof Word ? node.text() : node.head();
        if (word.equals(":") && node instanceof Group group && !group.rest().isEmpty()) {
            word = group.rest().get(0) instanceof Word next ? next.text() : "";
        }
        return ":" + word.replace(":", "");
    }

    /** Throws if a list that cannot be a declaration is a {@code (:private ...)} block but for its colon. */
    public static void refuseMisspeltPrivate(Node node) {
        if (node instanceof Group && meantBy(node).equals(":private")) {
            throw node.error("this block starts with a bracket and a colon; write `(:private`");
        }
    }
}
