package dev.baton.manager.task;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Whitespace;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Parses YAML under Baton's limits in place of the library's. Aliases need no limit: each is a reference to a node, and
 * nothing here copies or walks a whole tree.
 */
final class YamlParser {
    /** The library takes quadratic time over a long value, so YAML gets only this share of the limit on a file. */
    private static final int SHARE = 64;

    private static final int ALWAYS_ALLOWED = 1 << 20;

    /** The one width at which a tab both stands for a level and lines up with the text after {@code "- "}. */
    private static final int TAB_WIDTH = 2;

    private static final String WITHOUT_WIDTH = "\uFEFF\u200B\u001A";

    private final SourceFile file;
    private final Limits limits;
    private final LoaderOptions options = new LoaderOptions();

    private YamlParser(SourceFile file, Limits limits) {
        this.file = file;
        this.limits = limits;
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setNestingDepthLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    }

    static YamlValue parse(SourceFile file, Limits limits) {
        long most = Math.max(ALWAYS_ALLOWED, limits.fileBytes() / SHARE);
        if (file.text().length() > most) {
            throw new InputException(file.name() + ": error: the file is larger than the limit of " + most
                    + " characters for YAML; raise it with --max-file-size, to " + SHARE + " times the file's size");
        }
        return new YamlParser(new SourceFile(file.name(), withPlainSpaces(file.text())), limits).parse();
    }

    /** YAML refuses tabs, and would take other blanks for part of a key. */
    private static String withPlainSpaces(String text) {
        StringBuilder plain = new StringBuilder();
        int lineStart = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                plain.append(" ".repeat(TAB_WIDTH - (plain.length() - lineStart) % TAB_WIDTH));
            } else if (Whitespace.endsLine(c)) {
                lineStart = plain.append(c).length();
            } else if (WITHOUT_WIDTH.indexOf(c) < 0) {
                plain.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }

    private YamlValue parse() {
        checkCharacters();
        StreamReader reader = new StreamReader(file.text());
        try {
            checkNesting(new ParserImpl(reader, options));
            reader = new StreamReader(file.text());
            Node root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
            if (root == null) {
                throw file.error(0, "the file is empty; start it with `version: 1`, or remove it");
            }
            return new YamlValue(file, root);
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null ? "" : e.getContext() + ", ";
            throw YamlValue.error(file, e.getProblemMark(), "this is not valid YAML: " + context + e.getProblem());
        } catch (IllegalArgumentException | YAMLException e) {
            // The library refuses some escapes and tags without saying where.
            throw YamlValue.error(
                    file, reader.getMark(), "this is not valid YAML, at or before here: " + e.getMessage());
        } catch (StackOverflowError tooDeep) {
            throw file.error(0, "this is nested too deeply to read");
        }
    }

    private void checkCharacters() {
        String text = file.text();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!StreamReader.isPrintable(text.codePointAt(i))) {
                throw file.error(i, "this is not text; save the file as plain text in UTF-8");
            }
        }
    }

    private void checkNesting(Parser events) {
        int depth = 0;
        while (!events.checkEvent(Event.ID.StreamEnd)) {
            Event event = events.getEvent();
            if (event instanceof CollectionEndEvent) {
                depth--;
            } else if (event instanceof CollectionStartEvent && ++depth > limits.nesting()) {
                throw YamlValue.error(file, event.getStartMark(), limits.tooDeep());
            }
        }
    }
}
