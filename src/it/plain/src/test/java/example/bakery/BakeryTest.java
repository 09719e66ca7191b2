package example.bakery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BakeryTest {

    @Test
    void theDayHasEveryBatchAndKeepsTheNutRule() {
        BakingDay day = Bakery.plan(Bakery.randomDay(20));

        assertEquals(20, day.getSequence().size());
        assertEquals(0, day.getScore().hardScore());
    }
}
