package dev.baton.agent.language.reader;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What in a domain and its problem tells their dialect. */
public record DialectEvidence(ParsedFile domain, ParsedFile problem) {
    /** The dialect, where the pair is one agent's unless it says that it is unfactored. */
    public Dialect dialect() {
        Optional<Node> paper = paper();
        Optional<Node> privacy = privacy();
        if (paper.isPresent()) {
            if (privacy.isPresent()) {
                throw mixed(paper.get(), privacy.get());
            }
            return Dialect.PAPER;
        }
        if (requirement(":unfactored-privacy").isPresent() || (!saysFactored() && namesOwners())) {
            return Dialect.UNFACTORED;
        }
        if (privacy.isPresent() || hasAgents() || requirement(":multi-agent").isPresent()) {
            return Dialect.FACTORED;
        }
        return objectFunction().isPresent() ? Dialect.PAPER : Dialect.PLAIN;
    }

    /** Whether the pair holds all the agents of a task, given that it is the task's only pair. */
    public boolean isUnfactoredAlone() {
        Dialect dialect = dialect();
        return dialect == Dialect.UNFACTORED || (dialect == Dialect.FACTORED && hasAgents() && !saysFactored());
    }

    /** The first section that only the paper's dialect has. */
    public Optional<Node> paper() {
        return Stream.<Node>concat(
                        problem.sections(":shared-data", ":global-goal", ":private-goal").stream(),
                        domain.sections(":multi-functions").stream())
                .findFirst();
    }

    /** The first mark of MA-PDDL's privacy. */
    public Optional<Node> privacy() {
        return privateBlocks()
                .findFirst()
                .or(() -> requirement(":factored-privacy"))
                .or(() -> requirement(":unfactored-privacy"));
    }

    /** The error for a task that says what is private in two ways. */
    public static InputException mixed(Node paper, Node privacy) {
        String mark = privacy instanceof Word ? privacy.text() : privacy.head();
        return paper.error("`" + paper.head() + "` belongs to the paper's dialect, but "
                + privacy.file().name() + " uses MA-PDDL's `" + mark + "`; write the whole task in one dialect");
    }

    /** The first function whose value is an object. */
    private Optional<Node> objectFunction() {
        return TypedEntry.list(domain.contents(":functions").toList()).stream()
                .filter(entry -> !Signature.isNumeric(entry.types()))
                .map(TypedEntry::item)
                .findFirst();
    }

    private boolean saysFactored() {
        return requirement(":factored-privacy").isPresent();
    }

    private boolean hasAgents() {
        return domain.contents(":action", ":durative-action").anyMatch(node -> node.is(":agent"));
    }

    /** Whether there is a block such as {@code (:private ?agent - robot ...)}. */
    private boolean namesOwners() {
        return privateBlocks().anyMatch(node -> {
            List<Node> rest = node.asList("a block").rest();
            return !rest.isEmpty() && rest.get(0) instanceof Word word && word.isVariable();
        });
    }

    private Stream<Node> privateBlocks() {
        return Stream.concat(domain.contents(":predicates", ":functions", ":constants"), problem.contents(":objects"))
                .filter(node -> node.head().equals(":private"));
    }

    private Optional<Node> requirement(String name) {
        return Stream.concat(domain.contents(":requirements"), problem.contents(":requirements"))
                .filter(node -> node.is(name))
                .findFirst();
    }
}
