package dev.flowshop.io.calendar;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.Station;
import dev.flowshop.io.plant.PlantParts;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The line, machine or station that a row of shifts or breaks is for. It names either a line or a machine. */
record CalendarOwner(
        @Nullable String line,
        @Nullable String machine,
        @Nullable String station) {

    List<Shift> shifts(PlantParts plant) {
        if (machine == null) {
            return lineIn(plant).getShifts();
        }
        return station == null
                ? plant.machine(machine).getShifts()
                : plant.station(machine, station).getShifts();
    }

    void replaceShifts(PlantParts plant, List<Shift> shifts) {
        if (machine == null) {
            plant.replace(lineIn(plant).withShifts(shifts));
        } else if (station == null) {
            plant.replace(plant.machine(machine).withShifts(shifts));
        } else {
            plant.replace(machine, plant.station(machine, station).withShifts(shifts));
        }
    }

    void changeBreaks(PlantParts plant, UnaryOperator<List<Break>> change) {
        if (machine == null) {
            ProductionLine old = lineIn(plant);
            plant.replace(old.withBreaks(change.apply(old.getBreaks())));
        } else if (station == null) {
            Machine old = plant.machine(machine);
            plant.replace(old.withBreaks(change.apply(old.getBreaks())));
        } else {
            Station old = plant.station(machine, station);
            plant.replace(machine, old.withBreaks(change.apply(old.getBreaks())));
        }
    }

    private ProductionLine lineIn(PlantParts plant) {
        return plant.line(Objects.requireNonNull(line));
    }

    String describe() {
        if (machine == null) {
            return "line " + quote(Objects.requireNonNull(line));
        }
        return (station == null ? "" : "station %s of ".formatted(quote(station))) + "machine " + quote(machine);
    }
}
