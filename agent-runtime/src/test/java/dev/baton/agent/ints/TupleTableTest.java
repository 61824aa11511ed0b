package dev.baton.agent.ints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TupleTableTest {
    private final TupleTable table = new TupleTable();

    @Test
    void numbersTuplesInOrderOfFirstAppearanceHoweverFarItGrows() {
        SplittableRandom random = new SplittableRandom(1);
        Map<List<Integer>, Integer> ids = new LinkedHashMap<>();
        for (int i = 0; i < 20_000; i++) {
            int[] tuple = random.ints(random.nextInt(7), -3, 4).toArray();
            List<Integer> key = Arrays.stream(tuple).boxed().toList();

            assertThat(table.find(tuple)).isEqualTo(ids.getOrDefault(key, TupleTable.ABSENT));
            ids.putIfAbsent(key, ids.size());
            assertThat(table.intern(tuple)).isEqualTo(ids.get(key));
        }

        assertThat(table.size()).isEqualTo(ids.size());
        ids.forEach((key, id) ->
                assertThat(Arrays.stream(copyOf(id)).boxed().toList()).isEqualTo(key));
    }

    @Test
    void keepsItsOwnCopy() {
        int[] tuple = {1, 2};
        int id = table.intern(tuple);

        tuple[1] = 3;

        assertThat(table.get(id, 1)).isEqualTo(2);
        assertThat(table.find(tuple)).isEqualTo(TupleTable.ABSENT);
    }

    @Test
    void holdsATupleThatIsLongerThanAPage() {
        int[] huge = new SplittableRandom(2).ints(300_000).toArray();

        int before = table.intern(new int[] {1});
        int id = table.intern(huge);
        int after = table.intern(new int[] {2});

        assertThat(copyOf(before)).containsExactly(1);
        assertThat(copyOf(id)).isEqualTo(huge);
        assertThat(copyOf(after)).containsExactly(2);
    }

    private int[] copyOf(int id) {
        int[] copy = new int[table.length(id)];
        table.copyInto(id, copy);
        return copy;
    }
}
