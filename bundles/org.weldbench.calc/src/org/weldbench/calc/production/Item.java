package org.weldbench.calc.production;

import static org.weldbench.calc.CalcWords.WORDS;

import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/** What an estimate adds up. */
public enum Item {
    WELD_LENGTH("L", Unit.M),
    DEPOSITED_METAL("M", Unit.KG),
    ELECTRODES("Ge", Unit.KG),
    WIRE("Gw", Unit.KG),
    FLUX("Gf", Unit.KG),
    GAS("Gg", Unit.KG),
    ENERGY("W", Unit.KWH),
    ARC_TIME("To", Unit.MINUTE),
    WELDING_TIME("Tw", Unit.MINUTE),
    ASSEMBLY_TIME("Ta", Unit.MINUTE);

    private final String stem;
    private final Unit unit;

    Item(String stem, Unit unit) {
        this.stem = stem;
        this.unit = unit;
    }

    public Unit unit() {
        return unit;
    }

    public Phrase title() {
        return WORDS.named("item", this);
    }

    /** @param owner the weld, joint or file that the amount belongs to; empty for the total */
    public String symbol(String owner) {
        return owner.isEmpty() ? stem : stem + "_" + owner;
    }

    public Figure formula(String owner, String pattern, Figure... inputs) {
        return Figure.formula(symbol(owner), unit, title(), pattern, inputs);
    }
}
