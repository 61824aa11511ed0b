package dev.baton.manager.drawing.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.drawing.chart.BarChart.Bars;
import dev.baton.manager.drawing.chart.Series.Point;
import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartsTest {
    private static final Axis PLAIN = Axis.linear("value");

    @Test
    void ticksAreRoundAndEncloseTheData() {
        assertThat(ticks(PLAIN, 0.03, 0.31)).containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3", "0.35");
        assertThat(ticks(Axis.count("agents"), 2, 4)).containsExactly("2", "3", "4");
        assertThat(ticks(Axis.log("seconds"), 0.7, 30)).containsExactly("0.5", "1", "2", "5", "10", "20", "50");
        assertThat(ticks(Axis.log("bytes"), 0, 3, 4000)).containsExactly("1", "10", "100", "1,000", "10,000");
    }

    @Test
    void anAxisWithOneValueOrNoneStillHasARange() {
        assertThat(ticks(PLAIN, 0)).hasSize(2);
        assertThat(ticks(Axis.log("seconds"))).hasSize(2);
    }

    @Test
    void aMissingValueBreaksTheLine() throws Exception {
        LineChart chart = chart(new Point(1, 1), new Point(2, 2), new Point(3, Double.NaN), new Point(4, 1));

        assertThat(commands(chart.svg())).isEqualTo("MLM");
    }

    @Test
    void aStepHoldsItsValueUntilTheNextPoint() throws Exception {
        String svg = chart(new Point(0, 0), new Point(1, 1)).stepSvg();

        assertThat(firstLine(svg)).matches("M\\S+ (\\S+)L(\\S+) \\1L\\2 \\S+");
    }

    @Test
    void barsAreAsHighAsTheirValues() throws Exception {
        List<Bars> bars = List.of(new Bars("one", List.of(2.0, Double.NaN, 8.0)));
        String svg = new BarChart("title", "kind", List.of("a", "b", "c"), PLAIN, bars).svg();

        assertThat(elements(svg, "rect"))
                .filteredOn(rect -> rect.getAttribute("fill").startsWith("url"))
                .extracting(rect -> rect.getAttribute("height"))
                .startsWith("75", "300");
        assertThat(elements(svg, "text")).extracting(Element::getTextContent).contains("×");
    }

    @Test
    void usersTextStaysText() throws Exception {
        String name = "</text><script>\"&";
        String svg = new BarChart(name, name, List.of(name + "\0"), PLAIN, List.of(new Bars(name, List.of(1.0)))).svg();

        assertThat(elements(svg, "script")).isEmpty();
        assertThat(elements(svg, "text")).extracting(Element::getTextContent).contains(name, name + "\uFFFD");
    }

    private static LineChart chart(Point... points) {
        return new LineChart("title", PLAIN, PLAIN, List.of(new Series("one", List.of(points))));
    }

    private static List<String> ticks(Axis axis, double... values) {
        return Scale.fitting(axis, DoubleStream.of(values)).ticks().stream()
                .map(Scale::label)
                .toList();
    }

    private static String commands(String svg) throws Exception {
        return firstLine(svg).replaceAll("[^A-Z]", "");
    }

    private static String firstLine(String svg) throws Exception {
        return elements(svg, "path").stream()
                .filter(path -> path.hasAttribute("stroke-dasharray"))
                .findFirst()
                .orElseThrow()
                .getAttribute("d");
    }

    private static List<Element> elements(String svg, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
