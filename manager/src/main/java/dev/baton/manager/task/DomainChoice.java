package dev.baton.manager.task;

import dev.baton.agent.language.reader.Types;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out which domain file goes with a problem file. */
final class DomainChoice {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[-_. ]|(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

    private final Map<Path, ParsedFile> domains;

    DomainChoice(Map<Path, ParsedFile> domains) {
        this.domains = domains;
    }

    /** The domains that a problem may belong to before its agent is known: see {@link #narrow}. */
    Map<Path, ParsedFile> candidates(Path path, ParsedFile problem) {
        String stem = Word.fold(TaskFiles.stem(path));
        Map<Path, ParsedFile> named = prefer(
                domains,
                (file, domain) -> problem.contents(":domain")
                        .anyMatch(name -> name.is(domain.name().text())));
        Map<Path, ParsedFile> twins = prefer(
                named,
                (file, domain) -> Word.fold(TaskFiles.stem(file))
                        .replace("domain", "problem")
                        .equals(stem));
        return prefer(twins, (file, domain) -> TaskFiles.folderOf(file).equals(TaskFiles.folderOf(path)));
    }

    /** The domains that a problem which is a whole task may belong to, such as p01-domain.pddl for p01.pddl. */
    Set<Path> ofWholeTask(Path path, ParsedFile problem) {
        return prefer(candidates(path, problem), (file, domain) -> words(file).containsAll(words(path)))
                .keySet();
    }

    /** Those candidates that suit the agent: one, unless nothing tells them apart. */
    static Map<Path, ParsedFile> narrow(Map<Path, ParsedFile> candidates, UnpairedProblem problem, String agent) {
        Map<Path, ParsedFile> left = prefer(candidates, (file, domain) -> admitsMarker(domain, problem));
        Set<Path> rivals = left.keySet();
        String name = Word.fold(agent);
        left = prefer(left, (file, domain) -> label(file, rivals).equals(name));
        left = prefer(left, (file, domain) -> {
            String label = label(file, rivals);
            return !label.isEmpty() && (name.startsWith(label) || name.endsWith(label));
        });
        return prefer(
                left, (file, domain) -> new Types(domain).fits(problem.typesOf(agent), List.of(label(file, rivals))));
    }

    /** The domains that pass a test, or all of them if none does. */
    private static Map<Path, ParsedFile> prefer(Map<Path, ParsedFile> domains, BiPredicate<Path, ParsedFile> test) {
        if (domains.size() == 1) {
            return domains;
        }
        Map<Path, ParsedFile> passed = new LinkedHashMap<>(domains);
        passed.entrySet().removeIf(entry -> !test.test(entry.getKey(), entry.getValue()));
        return passed.isEmpty() ? domains : passed;
    }

    /** Whether the domain declares the problem's {@code (myAgent x)} with a type that {@code x} has. */
    private static boolean admitsMarker(ParsedFile domain, UnpairedProblem problem) {
        return problem.marker().stream()
                .anyMatch(fact -> domain.contents(":predicates")
                        .filter(declaration -> declaration.head().equals(fact.head()))
                        .flatMap(declaration -> TypedEntry.list(
                                declaration.asList("a declaration").rest())
                                .stream())
                        .anyMatch(parameter -> new Types(domain)
                                .fits(problem.typesOf(fact.rest().get(0).text()), Types.names(parameter.types()))));
    }

    /** The words of a file's name that not all its rivals have: "truck" in DomainDepotsTruck beside DomainDepotsDepot. */
    private static String label(Path file, Set<Path> rivals) {
        List<String> words = new ArrayList<>(words(file));
        words.removeIf(word -> rivals.stream().allMatch(rival -> words(rival).contains(word)));
        return String.join("-", words);
    }

    private static List<String> words(Path file) {
        return Stream.of(BETWEEN_WORDS.split(TaskFiles.stem(file), -1))
                .map(Word::fold)
                .toList();
    }
}
