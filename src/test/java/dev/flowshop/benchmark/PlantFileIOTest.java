package dev.flowshop.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.Station;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants in the Benchmarker's files. */
class PlantFileIOTest {
    @Test
    void aVariantKeepsStationsSkipsAndLinesThroughWritingAndReading(@TempDir Path directory) {
        var files = new FlowShopSolutionFileIO.PermutationMakespan();
        File copy = directory.resolve("copy.json").toFile();
        files.write(files.read(new File("src/test/resources/documents/plant.json")), copy);

        FlowShopSchedule plant = files.read(copy);
        assertThat(plant.getObjective()).isEqualTo(Objective.MAKESPAN);
        assertThat(plant.getMachines().get(1).getStations()).map(Station::getId).containsExactly("Old", "New");
        assertThat(plant.getJobs().get(1).getProcessingTimes()).contains(ProcessingTime.SKIP);
        assertThat(plant.getLines()).map(line -> line.getSequence().toString()).containsExactly("[A, B]", "[C]");
    }
}
