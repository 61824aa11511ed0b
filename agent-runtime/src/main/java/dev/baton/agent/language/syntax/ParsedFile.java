package dev.baton.agent.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A domain file or a problem file, parsed as far as its sections.
 *
 * @param name the name in its header
 */
public record ParsedFile(boolean isDomain, Word name, List<Group> sections) {
    private static final List<String> DOMAIN_SECTIONS = List.of(
            ":requirements",
            ":types",
            ":constants",
            ":predicates",
            ":functions",
            ":multi-functions",
            ":timeless",
            ":constraints",
            ":derived",
            ":action",
            ":durative-action");
    private static final List<String> PROBLEM_SECTIONS = List.of(
            ":domain",
            ":requirements",
            ":objects",
            ":shared-data",
            ":init",
            ":goal",
            ":global-goal",
            ":private-goal",
            ":constraints",
            ":metric",
            ":length");

    /**
     * Parses a file. A section that cannot be used is left out and reported to {@code diagnostics}.
     *
     * @throws InputException if the file is not one whole definition
     */
    public static ParsedFile parse(SourceFile file, Limits limits, Diagnostics diagnostics) {
        // Files of 1998 name a Lisp package first.
        List<Node> nodes = Parser.parse(file, limits).stream()
                .dropWhile(node -> node.head().equals("in-package"))
                .toList();
        String start = "`(define (domain NAME) ...)` or `(define (problem NAME) ...)`";
        if (nodes.isEmpty()) {
            throw file.error(0, "the file is empty; expected " + start);
        }
        if (!(nodes.get(0) instanceof Group define
                && define.head().equals("define")
                && define.items().size() > 1
                && define.items().get(1) instanceof Group header
                && !header.head().isEmpty())) {
            throw nodes.get(0).error("expected " + start);
        }
        if (!header.head().equals("domain") && !header.head().equals("problem")) {
            UnsupportedFeatures.refuseKeyword(header, ":" + header.head());
            throw define.error("expected " + start);
        }
        checkEnd(define, nodes.subList(1, nodes.size()), diagnostics);
        boolean isDomain = header.head().equals("domain");
        Word name = header.operands(1, "`(" + header.head() + " NAME)`").get(0).asWord("a name");
        List<Group> sections = new ArrayList<>();
        for (Node node : define.items().subList(2, define.items().size())) {
            diagnostics.attempt(() -> sections.add(section(node, isDomain)));
        }
        return new ParsedFile(isDomain, name, List.copyOf(sections));
    }

    private static void checkEnd(Group define, List<Node> after, Diagnostics diagnostics) {
        for (Node node : after) {
            if (node.head().equals("define")) {
                throw node.error("a second definition starts here; give each domain and problem a file of its own");
            }
            if (!node.is(")")) {
                Node last = define.items().get(define.items().size() - 1);
                throw node.error("the definition has ended before this; look for a spare `)` in or just after `("
                        + last.head() + " ...)` above");
            }
        }
        if (!after.isEmpty()) {
            diagnostics.warn(after.get(0), "a spare `)` after the end of the definition; remove it");
        }
    }

    private static Group section(Node node, boolean inDomain) {
        List<String> allowed = inDomain ? DOMAIN_SECTIONS : PROBLEM_SECTIONS;
        if (node instanceof Group section && allowed.contains(section.head())) {
            return section;
        }
        Node start = node instanceof Group group && !group.head().isEmpty()
                ? group.items().get(0)
                : node;
        String meant = Keywords.meantBy(node);
        UnsupportedFeatures.refuseKeyword(start, meant);
        if (allowed.contains(meant)) {
            throw node.error("a section starts with a bracket and a colon; write `(" + meant + "`");
        } else if (isSection(meant)) {
            throw start.error("`" + meant + "` belongs in the " + (inDomain ? "problem" : "domain") + " file");
        }
        String fix = SpellingHints.suggest(meant, allowed);
        if (start instanceof Word keyword && node.head().startsWith(":")) {
            throw keyword.error("unknown section " + keyword.quoted() + fix);
        }
        throw node.error("expected a section that starts with `(:`"
                + (fix.isEmpty() ? "; look for a spare `)` before this" : fix));
    }

    static boolean isSection(String keyword) {
        return DOMAIN_SECTIONS.contains(keyword) || PROBLEM_SECTIONS.contains(keyword);
    }

    public SourceFile file() {
        return name.file();
    }

    /** The sections that start with one of the keywords, in the file's order. */
    public List<Group> sections(String... keywords) {
        List<String> wanted = List.of(keywords);
        return sections.stream()
                .filter(section -> wanted.contains(section.head()))
                .toList();
    }

    /** What those sections hold. */
    public Stream<Node> contents(String... keywords) {
        return sections(keywords).stream().flatMap(section -> section.rest().stream());
    }
}
