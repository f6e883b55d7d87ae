package org.weldbench.calc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weldbench.calc.text.Presentation;
import org.weldbench.calc.text.UnitSystem;
import org.weldbench.calc.units.QuantityParser;
import org.weldbench.calc.units.Unit;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        5/16 in      # MM   # 7.9375
        1 1/4 in     # MM   # 31.75
        12,5         # MM   # 12.5
        0,125 m      # MM   # 125
        2 тс         # KN   # 19.6133
        −1.5e3 N     # KN   # -1.5
        12 500 Н     # KN   # 12.5
        10 kip       # KN   # 44.482216
        1 кН·м       # KN_M # 1
        500 N*m      # KN_M # 0.5
        1000 kgf-cm  # KN_M # 0.0980665
        36 ksi       # MPA  # 248.21126
        1400 кгс/см² # MPA  # 137.2931
        """)
    void readsWhatEngineersType(String typed, Unit unit, double value) throws Exception {
        assertThat(QuantityParser.parse(typed, unit, Presentation.ENGLISH_SI)).isCloseTo(value, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "5 kN", "1,250", "1.2.3", "1/0", "NaN", "1e999", "5 6", "1,234.5"})
    void refusesWhatIsWrongOrAmbiguous(String typed) {
        assertThatThrownBy(() -> QuantityParser.parse(typed, Unit.MM, Presentation.ENGLISH_SI))
                .isInstanceOf(QuantityParser.BadQuantity.class);
    }

    @Test
    void aBareNumberIsInTheReadersUnits() throws Exception {
        assertThat(QuantityParser.parse("0.25", Unit.MM, new Presentation(Locale.ENGLISH, UnitSystem.US)))
                .isEqualTo(6.35);
        assertThat(QuantityParser.parse("1,250", Unit.MM, new Presentation(new Locale("ru"), UnitSystem.KGF_CM)))
                .isEqualTo(12.5);
    }

    @Test
    void showsAQuantityInTheReadersUnitsAndLanguage() {
        assertThat(Unit.MPA.of(98.0665).in(new Presentation(new Locale("uk"), UnitSystem.KGF_CM)))
                .isEqualTo("1000 кгс/см²");
    }
}
