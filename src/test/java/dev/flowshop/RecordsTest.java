package dev.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordsTest {
    @Test
    void eachKeptSequenceHasItsValueAndBeatsThePublishedOne() throws IOException {
        Map<List<String>, BigDecimal> published = new HashMap<>();
        rows("data/best-known.csv").forEach(row -> published.put(List.of(row[0], row[1]), new BigDecimal(row[2])));

        assertThat(rows("data/improved.csv")).isNotEmpty().allSatisfy(row -> {
            FlowShopSchedule schedule = Variant.fromId(row[1])
                    .applyTo(Taillard.named(row[0]).toSchedule())
                    .toBuilder()
                    .sequence(List.of(row[3].split(" ")))
                    .build();

            assertThat(schedule.isComplete()).isTrue();
            assertThat(schedule.getValue()).isEqualTo(row[2]).isLessThan(published.get(List.of(row[0], row[1])));
        });
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }
}
