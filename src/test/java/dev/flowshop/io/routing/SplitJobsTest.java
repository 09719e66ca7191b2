package dev.flowshop.io.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitJobsTest {
    private final Exports exports;

    SplitJobsTest(@TempDir Path directory) {
        exports = new Exports(directory);
    }

    private static String table(String first, String second) {
        return "job,step,machine,time~%s,1,Cut,5~%s,2,Sew,1~Q,1,Cut,2~Q,2,Sew,7".formatted(first, second);
    }

    @ParameterizedTest
    @CsvSource({"Coat.,Coat", "Ｃｏａｔ,Coat", "004,4", "B-2,B2", "B02,B-2", "4.0,4"})
    void idsThatDifferOnlyInFormAreRefused(String first, String second) {
        assertThat(exports.read(table(first, second), null))
                .contains("line 3, column", "differs from", "spell them alike");
    }

    @ParameterizedTest
    @CsvSource({"Coat,Caot", "Coat,Cot", "Cot,Coat", "Coat 7,Coet 7", "W4517,W4571"})
    void idsOneEditApartAreDoubtedUntilTheyShareAMachine(String first, String second) {
        assertThat(exports.read(table(first, second), null)).contains("on line 2", "on line 3", "taken for two jobs");
        assertThat(exports.read(table(first, second) + "~" + first + ",2,Sew,-", null))
                .contains(first + "[5, skip]", second + "[skip, 1]");
    }

    @ParameterizedTest
    @CsvSource({"A,B", "J1,J2", "J1,J12", "4517,4518", "100,110", "Coat L,Coat R", "Coat,Coat B", "40a,40b", "1-12,11-2"
    })
    void aSeriesRaisesNoDoubt(String first, String second) {
        assertThat(exports.read(table(first, second), null)).startsWith("[Cut, Sew] " + first + "[5, skip]");
    }

    @Test
    void withNoStepsTheRefusalNamesBothIds() {
        assertThat(exports.read("job,machine,time~Coat,Cut,5~Caot,Sew,1~Q,Cut,2~Q,Sew,7", null))
                .contains("line 3, column", "\"Coat\" on line 2", "spell them alike");
    }

    @Test
    void jobsOnOtherStationsOfOneMachineAreTwo() {
        assertThat(exports.read(
                        "job,step,machine,time~Coat,1,Cut 1,5~Boat,1,Cut 2,1~Q,1,Cut 1,2~Q,1,Cut 2,2~Q,2,Sew,7", null))
                .startsWith("[Cut, Sew] Coat");
    }
}
