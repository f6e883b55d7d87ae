package org.weldbench.calc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.production.Figure;
import org.weldbench.calc.production.Norms;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** The expected values are those printed in the practicum's tables. */
class NormsTest {
    private static Figure cell(String table, String row, double column) {
        return Norms.BUILT_IN.get(
                "t", Unit.ONE, table, row, Figure.of("x", column, Unit.ONE, Phrase.verbatim(""), Term.Origin.GIVEN));
    }

    @ParameterizedTest
    @CsvSource({
        "placing,0.5,2,0.35,50,3.5,4 1",
        "placing,1,2,0.40,50,3.8,4 1",
        "placing,2.5,5,0.7,50,4.4,4 1",
        "placing,further-metre,5,0.1,50,0.3,4 1",
        "clamping,screw-3,5,0.26,20,0.45,4 2",
        "clamping,screw-6,5,0.21,20,0.35,4 2",
        "tacking,10,2,0.030,6,0.045,4 3",
        "tacking,20,2,0.06,6,0.09,4 3",
        "turning,flat-90,1,0.056,20,0.115,4 4",
        "turning,solid-180,1,0.068,20,0.135,4 4",
        "turning,flat-90,50,0.96,250,1.17,4 5",
        "turning,solid-180,50,1.15,250,1.32,4 5",
        "removal,'',5,0.10,100,3.4,4 6",
        "loading,'',5,0.10,100,3.00,4 7",
        "fillet,current,2,110,6,340,4 8",
        "fillet,area,2,3.2,6,29,4 8",
        "fillet,deposition,2,11.5,6,17.1,4 8",
        "walking,free,2,0.2,10,0.9,4 10",
        "walking,hindered,2,0.6,10,3.0,4 10"
    })
    void aTablesCornersAreThoseOfTheSource(
            String table, String row, double firstColumn, double first, double lastColumn, double last, String place) {
        assertThat(cell(table, row, firstColumn).value()).contains(first);
        assertThat(cell(table, row, lastColumn).value()).contains(last);
        assertThat(cell(table, row, lastColumn)
                        .term()
                        .orElseThrow()
                        .provenance()
                        .english())
                .startsWith("practicum " + place.replace(" ", ", table ") + ": " + table);
    }

    @ParameterizedTest
    @CsvSource({
        "clamping,pneumatic,0.13",
        "clamping,eccentric,0.03",
        "seam,edges-square,0.30",
        "seam,edges-bevelled,0.50",
        "seam,inspection,0.40",
        "seam,move,0.15",
        "electrode,ВСЦ-3,1.4",
        "electrode,uoni-13/45,1.6",
        "electrode,ОЗА-2,2.3",
        "consumption,submerged-arc-automatic,1.02",
        "consumption,tig,1.1",
        "flux,square-automatic,1.3",
        "flux,tee-automatic,1.1",
        "flux,square,1.4",
        "flux,tee,1.2"
    })
    void aRowWithNoColumnsHasItsValue(String table, String row, double value) {
        assertThat(Norms.BUILT_IN.get("t", Unit.ONE, table, row).value()).contains(value);
    }

    @Test
    void theNextLargerColumnIsTakenAndNoneBeyondTheLast() {
        assertThat(cell("placing", "0.5", 10.1).value()).contains(0.9);
        assertThat(cell("placing", "2.5", 1).value()).contains(0.7);
        assertThat(cell("removal", "", 101).value()).isEmpty();
        assertThat(cell("removal", "", 101).gaps().get(0).reason().english()).contains("ends at 100");
    }
}
