package dev.baton.manager.cli.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class PicturesTest {
    private static final String MARKUP = "<b>\"A&amp;\\N";

    @Test
    void aViewIsDrawnWithoutThePeersSecrets() throws Exception {
        assertThat(texts(Run.baton("solve", Run.EXAMPLE, "--format", "svg")))
                .contains("haul gull harbour market", "(= (parked gull) harbour)", "initial state", "goal");

        Run viewed = Run.baton("solve", Run.EXAMPLE, "--format", "svg", "--view", "Upland");

        assertThat(texts(viewed)).contains("haul ram gate market", "gives (= (whereabouts salt) market)");
        assertThat(viewed.out()).doesNotContain("gull", "cellar");
    }

    @Test
    void aGraphLeadsFromPreconditionsThroughActionsToWhatTheyReach(@TempDir Path folder) throws Exception {
        assertThat(run(folder, "graph", "dot").out())
                .contains("f0 [label=\"known to", "\\n(cold)\"", "a3 [label=\"boil\"", "f0 -> a3", "a3 -> f1");
    }

    @Test
    void namesStayText(@TempDir Path folder) throws Exception {
        assertThat(texts(run(folder, "solve", "svg"))).contains(MARKUP + " · time 0");
        assertThat(texts(run(folder, "graph", "svg"))).contains("goal by " + MARKUP);
        assertThat(run(folder, "solve", "dot").out()).contains("[label=\"<b>\\\"A&amp;amp;\\\\N · time 0\\nboil\"");
    }

    private static Run run(Path folder, String command, String format) throws Exception {
        Path domain = Files.writeString(folder.resolve("domain.pddl"), """
                (define (domain tea) (:predicates (cold) (hot))
                  (:action boil :precondition (cold) :effect (and (hot) (not (cold)))))""");
        Path problem = Files.writeString(
                folder.resolve("problem.pddl"), "(define (problem p) (:domain tea) (:init (cold)) (:goal (hot)))");
        return Run.baton(command, "--agent", MARKUP, domain, problem, "--format", format);
    }

    private static List<String> texts(Run run) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(run.out().getBytes(UTF_8)))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}
