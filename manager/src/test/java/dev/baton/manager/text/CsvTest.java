package dev.baton.manager.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void formulasAreWrittenAsTextAndNumbersAsNumbers() {
        assertThat(Csv.line(List.of("=1+1", "@sum", "-2+3", "-2.5", "a,b", "plain")))
                .isEqualTo("'=1+1,'@sum,'-2+3,-2.5,\"a,b\",plain\n");
    }

    @Property(seed = "1", tries = 300)
    void everyCellIsReadAsItWasWritten(
            @ForAll @StringLength(max = 5) @Chars({'\'', '=', '-', '1', '"', ',', ';', ' ', '\n', '\r', '\t'})
                    String cell) {
        Csv table = new Csv(List.of("name", "cell"), List.of(List.of("row", cell)));

        assertThat(Csv.parse("t.csv", table.text())).isEqualTo(table);
    }

    @Test
    void aSpreadsheetsSemicolonsTabsAndEmptyRowsAreRead() {
        assertThat(Csv.parse("t.csv", "a;b\r\n1;2\r\n;\r\n").rows()).containsExactly(List.of("1", "2"));
        assertThat(Csv.parse("t.csv", "a\tb\n1\t2\n").rows()).containsExactly(List.of("1", "2"));
    }

    @Test
    void aRowOfTheWrongLengthIsNamedByItsLine() {
        assertThatThrownBy(() -> Csv.parse("t.csv", "a,b\n1,2\n3\n"))
                .isInstanceOf(InputException.class)
                .hasMessage("t.csv:3: error: expected 2 cells, as in the first line, but found 1");
    }

    @Test
    void anOpenQuoteIsBadInput() {
        assertThatThrownBy(() -> Csv.parse("t.csv", "a,b\n\"1,2\n")).isInstanceOf(InputException.class);
    }
}
