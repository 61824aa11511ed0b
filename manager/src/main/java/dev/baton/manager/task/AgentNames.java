package dev.baton.manager.task;

import dev.baton.agent.language.syntax.Word;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out whose problem each problem file is. */
final class AgentNames {
    private static final Pattern AROUND_NAME = Pattern.compile("(?i)^problem(?:[-_. ]|$)|[-_. ]problem$");

    /** A shorter name at the end of a file's name, with nothing to set it off, is likely there by chance. */
    private static final int TELLING_LENGTH = 3;

    private final List<UnpairedProblem> problems;
    private final Set<String> addressed = new LinkedHashSet<>();

    AgentNames(List<UnpairedProblem> problems) {
        this.problems = problems;
        problems.forEach(problem -> addressed.addAll(problem.audience()));
    }

    /** The agent's name; or several, the likeliest first, where the clues disagree. */
    List<String> of(UnpairedProblem problem) {
        String stem = TaskFiles.stem(problem.path());
        String label = AROUND_NAME.matcher(stem).replaceAll("");
        Optional<String> fromPattern = Optional.of(label).filter(name -> !name.isEmpty() && !name.equals(stem));
        if (!problem.isInPapersDialect() && fromPattern.isPresent()) {
            return List.of(problem.spelling(label));
        }
        Optional<String> marked =
                problem.marker().map(fact -> fact.rest().get(0).text());
        Optional<String> ending = objectEnding(label, problem);
        Optional<String> title = Optional.of(problem.definition().name().spelling());
        Optional<String> folder = Optional.of(TaskFiles.name(TaskFiles.folderOf(problem.path())));

        // Being shared with by the others is the best sign that a name is an agent's.
        List<String> confirmed = Stream.of(marked, ending, fromPattern, Optional.of(stem), title, folder)
                .flatMap(Optional::stream)
                .map(Word::fold)
                .filter(name -> addressed.contains(name) && !problem.audience().contains(name))
                .distinct()
                .map(problem::spelling)
                .toList();
        if (!confirmed.isEmpty()) {
            return confirmed;
        }
        Optional<String> missing = onlyOneUnaddressed(problem);
        String name = Stream.of(
                        marked.filter(any -> problem.isInPapersDialect()),
                        ending,
                        title.filter(problem::declares),
                        missing.filter(problem::declares),
                        fromPattern.filter(any -> Character.isLetter(label.charAt(0))),
                        missing,
                        folder.filter(any -> label.isEmpty() && problems.size() > 1),
                        title.filter(any -> (problem.isInPapersDialect() || label.isEmpty()) && hasOwnTitle(problem)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(stem);
        return List.of(problem.spelling(name));
    }

    /** The longest object name that a file's name ends with. */
    private Optional<String> objectEnding(String label, UnpairedProblem problem) {
        String name = Word.fold(label);
        return IntStream.range(0, name.length())
                .filter(start -> start == 0
                        || !Character.isLetterOrDigit(name.charAt(start - 1))
                        || name.length() - start >= TELLING_LENGTH
                        || Character.isDigit(name.charAt(name.length() - 1))
                        || addressed.contains(name.substring(start)))
                .mapToObj(name::substring)
                .filter(ending -> problem.declares(ending) || addressed.contains(ending))
                .findFirst();
    }

    /** Where every agent is shared with by another, the one that a problem does not share with is its own. */
    private Optional<String> onlyOneUnaddressed(UnpairedProblem problem) {
        List<String> missing = addressed.stream()
                .filter(name -> !problem.audience().contains(name))
                .toList();
        return addressed.size() == problems.size() && missing.size() == 1
                ? Optional.of(missing.get(0))
                : Optional.empty();
    }

    private boolean hasOwnTitle(UnpairedProblem problem) {
        String title = problem.definition().name().text();
        return problems.stream()
                        .filter(other -> other.definition().name().is(title))
                        .count()
                == 1;
    }
}
