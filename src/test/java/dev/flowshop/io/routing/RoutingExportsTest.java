package dev.flowshop.io.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingExportsTest {
    @TempDir
    Path directory;

    private Exports exports;

    @BeforeEach
    void open() {
        exports = new Exports(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            job_id,stage_id,processing_time~P,Cut,5~P,Sew,1~Q,Cut,2~Q,Sew,7 ! ! [Cut, Sew] P[5, 1] Q[2, 7]
            job_id,stage_id,proc_time~7,2,1~7,1,5~8,1,2~8,2,7 ! ! [1, 2] 7[5, 1] 8[2, 7]
            ,job,process,cycle time~0,P,Cut,5~1,Q,Cut,2~2,P,Sew,1~3,Q,Sew,7 ! ! [Cut, Sew] P[5, 1] Q[2, 7]
            Auftrag;Vorgang;Arbeitsplatz;Dauer~P;0020;Sew;1~P;0010;Cut;5 ! ! [Cut, Sew] P[5, 1]
            id,product,operation,work center,duration~1,P,Trim,Cut,5~2,P,Hem,Sew,1 ! ! [Cut, Sew] P[5, 1]
            job,step,time~P,Cut,5~P,Sew,1~Q,Cut,2~Q,Sew,7 ! ! [Cut, Sew] P[5, 1] Q[2, 7]
            job,step,machine,time~P,Op 20,Sew,1~P,Op 10,Cut,5 ! ! [Cut, Sew] P[5, 1]
            job,step,machine,time~P,1,Cut 1,5~P,1,Cut 2,6~P,2,Sew,1 ! ! [Cut, Sew] P[{Cut 1=5, Cut 2=6}, 1]
            job,step,machine,time~P,1,Die,5~P,1,Jet,-~Q,1,Jet,2~Q,2,Sew,1 ! \
            ! [Die/Jet, Sew] P[{Die=5}, skip] Q[{Jet=2}, 1]
            job,stage,machine,time~P,Cut,a,5~P,Sew,c,1~Q,Cut,b,2~Q,Sew,c,7 ! \
            ! [Cut, Sew] P[{a=5}, {c=1}] Q[{b=2}, {c=7}]
            job,stage,machine,time~P,1,1,5~P,1,2,6~P,2,1,1 ! ! [1, 2] P[{1=5, 2=6}, {1=1}]
            job,step,machine,time~Q,10,Cut,2~Q,20,Box,7~P,10,Cut,5~P,20,Sew,1~P,30,Box,3 ! \
            ! [Cut, Sew, Box] Q[2, skip, 7] P[5, 1, 3]
            job,operation,machine,time~Q,0,Sew,2~P,0,Cut,5~P,1,Sew,1 ! ! [Cut, Sew] Q[skip, 2] P[5, 1]
            job,machine,time~p,Cut,5~P,Cut,1 ! ! [Cut] p[5] P[1]
            job,stage,Cut,Sew~P,new,5,1~Q,new,2,7 ! ! [Cut, Sew] P[5, 1] Q[2, 7]
            job,qty,machine,setup,time~P,,Cut,9,2~P,6,Sew,,0.5~Q,0,Cut,1,1~Q,0,Sew,1,1 ! \
            --lots ! \
            [Cut, Sew] P[21, 3]
            job,lot size,step,machine,setup,time~P,3,1,Cut 1,9,2~P,3,1,Cut 2,1,4~P,3,2,Sew,,1 ! \
            --lots ! [Cut, Sew] P[{Cut 1=15, Cut 2=13}, 3]
            M1,M2,M3~1,1,5~1,2,1~2,1,2~2,2,7 ! ! [M1, M2, M3] 1[1, 1, 5] 2[1, 2, 1] 3[2, 1, 2] 4[2, 2, 7]
            job,Cut (min)~P,5 + job,due_h~P,2 ! ! [Cut] P[5]@120
            job,Process,Cool time~P,5,1~Q,5,7 ! ! [Process, Cool time] P[5, 1] Q[5, 7]
            id,order,machine,time~P,2,Sew,1~P,1,Cut,5 ! ! [Cut, Sew] P[5, 1]
            job,qty,Cut,Sew~P,4,5,-~Q,,2,7 ! --lots ! [Cut, Sew] P[20, skip] Q[2, 7]
            job,qty,Set-up Cut,Cut,Sew~P,4,9,5,1 ! --lots --machines Sew,Cut ! [Sew, Cut] P[4, 29]
            job,machine,time~P,Cut,5~Q,Cut,2 + job,due~Q,9~P,4 ! ! [Cut] Q[2]@9 P[5]@4
            job,Cut,Sew~P,5,1 + job,Frist~P,4 ! --column jobs.due=Frist ! [Cut, Sew] P[5, 1]@4
            product,machine,setup,time~Cap,Cut,9,2~Hat,Cut,1,1 + order,product,qty,due~1,Cap,3,40~2,Cap,5,50 ! \
            --lots ! \
            [Cut] 1[15]@40 2[19]@50
            item,Cut~1,5~2,7 + order,item~1,2~2,2 ! ! [Cut] 1[7] 2[7]
            """)
    void anExportIsReadWithNoDoubt(String tables, String flags, String expected) {
        assertThat(exports.read(tables, flags)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Zlec,Gniazdo,Ile~P,Cut,5~P,Sew,1~Q,Cut,2~Q,Sew,7 ! \
            --column job=Zlec --column machine=Gniazdo --column time=Ile ! \
            [Cut, Sew] P[5, 1] Q[2, 7]
            P,Cut,5~P,Sew,1~Q,Cut,2~Q,Sew,7 ! \
            --column job=job --column machine=1 --column time=2 ! \
            [Cut, Sew] P[5, 1] Q[2, 7]
            i,k,p~1,1,5~1,2,1~2,1,2~2,2,7~3,1,4~3,2,4 ! \
            --column job=i --column machine=k --column time=p ! \
            [1, 2] 1[5, 1] 2[2, 7] 3[4, 4]
            job,machine,planned,actual~P,Cut,5,6 ! --column time=planned ! --ignore actual
            job,machine,time,queue~P,Cut,5,6 ! --ignore queue ! [Cut] P[5]
            job,machine,time~P,M1,5~P,M10,1~P,M2,3 ! --machines M1,M2,M10 ! [M1, M2, M10] P[5, 3, 1]
            job,machine,time~Q,Sew,2~P,Cut,5~P,Sew,1 ! --machines Cut,Sew ! [Cut, Sew] Q[skip, 2] P[5, 1]
            job,step,machine,time~P,1,Die,5~Q,1,Jet,2 ! --column step=step ! [Die/Jet] P[{Die=5}] Q[{Jet=2}]
            job,step,machine,time~P,1,Die,5~Q,1,Jet,2 ! --machines Die,Jet ! [Die, Jet] P[5, skip] Q[skip, 2]
            job,step,machine,time~P,1,a,5~P,2,c,1~Q,1,b,2~Q,2,c,7~R,1,c,3 ! \
            --machines a,b,c ! \
            [a, b, c] P[5, skip, 1] Q[skip, 2, 7] R[skip, skip, 3]
            job,stage,machine,time~P,Cut,a,5~P,Cut,b,6~P,Sew,c,1 ! \
            --column machine=stage --column station=machine ! \
            [Cut, Sew] P[{a=5, b=6}, {c=1}]
            job,stage,machine,time~P,Cut,a,5~P,Cut,b,6~P,Sew,c,1 ! --column machine=machine ! [a, b, c] P[5, 6, 1]
            job,Cut,Sew~P,5,1~Q,,7 ! --blank skip ! [Cut, Sew] P[5, 1] Q[skip, 7]
            job,machine,time~P,Cut,5~P,Sew,~Q,Cut,2~Q,Sew,7 ! --blank skip ! [Cut, Sew] P[5, skip] Q[2, 7]
            job,qty,machine,setup time,run time~P,6,Cut,9,2 ! --lots ! [Cut] P[21]
            job,qty,Cut setup,Cut run,Sew setup,Sew run~P,6,9,2,4,1 ! --lots ! [Cut run, Sew run] P[21, 10]
            job,qty,Cut~P,200,2 ! --lots ! [Cut] P[400]
            job,qty,Cut~P,200,2 ! --column quantity=qty ! P#200[2]
            item,Cut~Cap,2 + order,item,Qty~1,Cap,200 ! --column jobs.quantity=Qty ! 1#200[2]
            job,Cut~P,5 + job,Frist~P,4 ! --column jobs.due=Frist ! [Cut] P[5]@4
            job,Cut~P,5 + job,Frist~P,4 ! --ignore Frist ! [Cut] P[5]
            job,Cut~P,5 + job,due,Priority~P,4,2 ! --column jobs.weight=Priority ! [Cut] P[5]@4
            j,m,p~1,1,5~1,2,1~2,1,2~2,2,7 ! --column job=j --column machine=m --column time=p ! [1, 2] 1[5, 1] 2[2, 7]
            m,j,p~1,1,5~1,2,2~2,1,1~2,2,7 ! --column job=j --column machine=m --column time=p ! [1, 2] 1[5, 1] 2[2, 7]
            a,b,c~1,1,5~1,2,1~2,1,2~2,2,7 ! --column job=a --column machine=b --column time=c ! [1, 2] 1[5, 1] 2[2, 7]
            Zlecenie,Gniazdo,Czas~7,10,5~8,10,2~7,20,1~8,20,7 ! \
            --column job=Zlecenie --column machine=Gniazdo --column time=Czas ! [10, 20] 7[5, 1] 8[2, 7]
            """)
    void theAdviceLeadsToTheRightReading(String tables, String advice, String expected) {
        assertThat(exports.read(tables, null)).contains(advice);
        assertThat(exports.read(tables, advice)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            job,machine,time~CAP,Cut,5~Cap,Sew,1 ! ! line 3, column "job": "Cap" differs from "CAP" on line 2
            job,step,machine,time~P,1,Cut 1,5~Q,1,cut1,1 ! ! line 3, column "machine": "cut1" differs from "Cut 1"
            job,step,machine,time~P,1,a,5~P,2,b,1~Q,1,b,2~Q,2,a,7 ! \
            ! job "Q" has "b" before "a", and job "P" has "a" before "b"
            job,step,machine,time~P,1,a,5~P,2,b,1~P,3,a,2 ! ! A job visits a machine once
            job,step,machine,station,time~P,1,a,x,5~P,2,b,,1~P,3,a,y,2 ! ! has machine "a" at another step too
            job,Cut~P,5~Q,2 ! --lots ! --lots needs a column of quantities
            job,qty,setup,Cut,Sew~P,2,9,5,1 ! --lots ! It is not clear whose setup this is
            job,machine,setup,time~P,Cut,9,- ! --lots ! Job "P" has a setup here, but no time
            job,Cut~P,5 + job,due~P,4~R,6 ! ! line 3, column "job": "R" has no times in
            job,Cut~Cap,5 + job,due~CAP,4 ! ! If it is "Cap", spell them alike
            job,Cut~P,5~Q,2 + job,due~P,4 ! ! line 3, column "job": Job "Q" has no row in
            job,due,Cut~P,3,5 + job,due~P,4 ! ! "4" differs from the due
            job,Cut~P,5 + job,due~X,4 ! ! No column names the jobs or products
            """)
    void aMistakeIsRefusedWithItsCause(String tables, String flags, String message) {
        assertThat(exports.read(tables, flags)).contains(message);
    }

    @Test
    void aSheetOfOrdersJoinsTheSheetOfRoutings() throws IOException {
        Path file = workbook(
                "Orders",
                "order,product,qty,due~W1,Cap,3,40",
                "Routings",
                "product,step,machine,time~Cap,10,Cut,2~Cap,20,Sew,4");
        assertThat(exports.read(file, Exports.options("--lots"))).isEqualTo("[Cut, Sew] W1[6, 12]@40");
    }

    @Test
    void aSheetOfOrdersWithTimesIsReadAlone() throws IOException {
        Path file = workbook("Orders", "order,Cut,Sew~W1,3,4", "Routings", "product,machine,time~Cap,Cut,2");
        assertThat(exports.read(file, Exports.options(null))).isEqualTo("[Cut, Sew] W1[3, 4]");
    }

    private Path workbook(String... namesAndTables) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < namesAndTables.length; i += 2) {
                var sheet = book.newWorksheet(namesAndTables[i]);
                String[] rows = namesAndTables[i + 1].split("~");
                for (int r = 0; r < rows.length; r++) {
                    String[] cells = rows[r].split(",");
                    for (int c = 0; c < cells.length; c++) {
                        sheet.value(r, c, cells[c]);
                    }
                }
            }
        }
        return exports.reading.file("plan.xlsx", bytes.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"job,Cut~P,5 + job,due,Frist~P,4,2", "job,due,Cut~P,4,5 + job,Frist~P,2"})
    void aFieldThatHasAColumnIsNotAdvised(String tables) {
        assertThat(exports.read(tables, null)).contains("--ignore Frist").doesNotContain("jobs.due");
    }
}
