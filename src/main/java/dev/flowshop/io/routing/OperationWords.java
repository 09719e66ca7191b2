package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.text.Messages;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words by which planning systems head the columns of a routing. */
public final class OperationWords {
    private static final Set<String> NAMING =
            Labels.setOf("id ids no nr num number nummer name code idx index key ref description desc routing");
    private static final Set<String> MACHINE = Labels.setOf("machine machines mach workcenter workcentre workctr wc"
            + " workstation workplace resource equipment processor maschine arbeitsplatz arbpl máquina maquina macchina"
            + " maszyna stroj makine mesin poste" + " centrotrabalho centrodetrabalho centrodetrabajo");
    private static final Set<String> STAGE = Labels.setOf(
            "stage process operation op step phase activity task department processstep productionstage machinegroup"
                    + " machinetype resourcegroup vorgang arbeitsgang etapa étape fase opération operación operacja"
                    + " operação");
    private static final Set<String> STEP = Labels.setOf("op oper opr operation seq sequence opseq operseq oprseq"
            + " operationseq operationsequence operationorder oporder stage stageorder step steporder stepseq"
            + " processstep activity operationactivity vorgang vornr arbeitsgang schritt order position");
    private static final Set<String> TIME = Labels.setOf("time times duration dur run runtime cycle proc processing pt"
            + " ptime pij minutes hours seconds mins hrs zeit dauer bearbeitungszeit stückzeit tiempo duración temps"
            + " durée tempo durata czas");
    private static final Set<String> PER_PIECE = Labels.setOf("per piece pc unit each part item std standard");
    private static final Set<String> NO_DURATION = Labels.setOf(
            "start end finish completion date wait waiting queue move transport lead idle down delivery arrival"
                    + " rate speed throughput yield cost");
    private static final Set<String> QUANTITY = Labels.setOf("lotsize batchsize lotqty lotquantity batchqty pieces pcs"
            + " units demand ordersize qtyordered quantityordered plannedqty plannedquantity productqty operationqty"
            + " operationquantity quantitytoproduce menge losgröße stückzahl anzahl cantidad quantité quantità aantal");
    private static final Pattern SETUP = Pattern.compile("set[ _-]?ups?|change[ _-]?overs?|rüst(zeit|en)?");

    private OperationWords() {}

    private static String core(Heading heading) {
        return heading.words().stream().filter(word -> !NAMING.contains(word)).collect(Collectors.joining());
    }

    static boolean saysMachine(Heading heading) {
        return ColumnRole.MACHINE.matches(heading) || MACHINE.contains(core(heading));
    }

    static boolean saysStage(Heading heading) {
        return STAGE.contains(core(heading));
    }

    static boolean saysStep(Heading heading) {
        return ColumnRole.STEP.matches(heading) || STEP.contains(core(heading));
    }

    static boolean saysTime(Heading heading) {
        return (heading.unit() != null || heading.words().stream().anyMatch(TIME::contains))
                && !saysOtherAmount(heading);
    }

    /** Such as "Waiting time" or "Units per hour". */
    static boolean saysOtherAmount(Heading heading) {
        return heading.words().stream().anyMatch(NO_DURATION::contains)
                || heading.key().matches(".*per(hour|minute|day|shift)");
    }

    /** Such as "Operation ID" or "Part no": its numbers only name something. */
    static boolean saysId(Heading heading) {
        List<String> words = heading.words();
        return heading.key().isEmpty()
                || words.contains("unnamed")
                || (!words.isEmpty() && NAMING.contains(words.get(words.size() - 1)));
    }

    /** Such as "Lot size". These count as a quantity only with {@code --lots}. */
    public static boolean saysLotSize(Heading heading) {
        return QUANTITY.contains(core(heading));
    }

    static boolean saysSetup(Heading heading) {
        return SETUP.matcher(heading.key()).find() && !ColumnRole.FAMILY.matches(heading) && !saysId(heading);
    }

    /** What "Saw setup" and "Saw time per piece" have in common. */
    static String subject(Heading heading) {
        return Labels.words(SETUP.matcher(String.join(" ", heading.words())).replaceAll(" ")).stream()
                .filter(word -> !TIME.contains(word) && !PER_PIECE.contains(word))
                .collect(Collectors.joining());
    }

    /** Whether its numbers are something other than processing times. */
    static boolean saysNoTime(Heading heading) {
        return saysSetup(heading)
                || saysId(heading)
                || saysStep(heading)
                || saysMachine(heading)
                || ColumnRole.BEGINNING.matches(heading)
                || ColumnRole.END.matches(heading);
    }

    static boolean mayNameJobs(Heading heading) {
        return !heading.key().equals("m")
                && !saysMachine(heading)
                && !saysStage(heading)
                && !saysStep(heading)
                && !saysTime(heading);
    }

    /** The flag that gives a column its role. */
    static String flag(ColumnRole role, Heading heading) {
        return Messages.flag("--column", role.id() + "=" + heading.name());
    }
}
