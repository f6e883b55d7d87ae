package org.weldbench.calc.units;

import static org.weldbench.calc.CalcWords.WORDS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Presentation;
import org.weldbench.calc.text.Refusal;

/** Reads a quantity as an engineer types it: {@code 12,5}, {@code 1 5/16 in}, {@code 2 тс}, {@code −1.2e3 N}. */
public final class QuantityParser {
    private static final Pattern FRACTION =
            Pattern.compile("([+-]?)(?:(\\d{1,9})[ -])?(\\d{1,9}) ?/ ?(\\d{1,9}) ?(\\D.*)?");
    private static final Pattern DECIMAL = Pattern.compile(
            "([+-]?(?:\\d{1,3}(?: \\d{3}){1,5}(?!\\d)(?:[.,]\\d*)?|\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d+)?) ?([^\\d.,].*)?");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final MathContext WITHOUT_BINARY_NOISE = new MathContext(12);

    private QuantityParser() {}

    /** The text is not a quantity of the wanted kind. */
    public static final class BadQuantity extends Refusal {
        BadQuantity(Phrase reason) {
            super(reason);
        }
    }

    /** The value in the unit {@code wanted}. A bare number is in the unit that the reader sees for that dimension. */
    public static double parse(String typed, Unit wanted, Presentation reader) throws BadQuantity {
        String text = typed.replace('−', '-')
                .replace('–', '-')
                .replaceAll("[\\h\\s]+", " ")
                .strip();
        Matcher fraction = FRACTION.matcher(text);
        Matcher decimal = DECIMAL.matcher(text);
        double number;
        String unit;
        if (fraction.matches()) {
            double whole = fraction.group(2) == null ? 0 : Double.parseDouble(fraction.group(2));
            number = (whole + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4)))
                    * (fraction.group(1).equals("-") ? -1 : 1);
            unit = fraction.group(5);
        } else if (decimal.matches()) {
            String digits = decimal.group(1);
            if (!reader.commaIsDecimal() && THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
                throw new BadQuantity(
                        WORDS.of("quantity.ambiguous", digits, digits.replace(",", ""), digits.replace(',', '.')));
            }
            number = Double.parseDouble(digits.replace(" ", "").replace(',', '.'));
            unit = decimal.group(2);
        } else {
            throw new BadQuantity(WORDS.of("quantity.notANumber", text));
        }
        double value = unit(unit, wanted, reader).convert(number, wanted);
        if (!Double.isFinite(value)) {
            throw new BadQuantity(WORDS.of("quantity.notANumber", text));
        }
        return BigDecimal.valueOf(value).round(WITHOUT_BINARY_NOISE).doubleValue();
    }

    private static Unit unit(@Nullable String written, Unit wanted, Presentation reader) throws BadQuantity {
        if (written == null) {
            return wanted.shownIn(reader.units());
        }
        if (wanted == Unit.ONE) {
            throw new BadQuantity(WORDS.of("quantity.noUnit", written));
        }
        Phrase known = Phrase.joined(
                ", ", wanted.alternatives().stream().map(Unit::symbol).toList());
        return wanted.alternative(written)
                .orElseThrow(() -> new BadQuantity(WORDS.of("quantity.unknownUnit", written, known)));
    }
}
