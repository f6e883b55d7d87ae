package org.weldbench.calc.production;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.weldbench.calc.units.Unit;

/** @param prices for a unit of each item; for the times, for an hour */
public record PriceList(String currency, Map<Item, Double> prices) {
    private static final List<Item> PAID = List.of(
            Item.ELECTRODES, Item.WIRE, Item.FLUX, Item.GAS, Item.ENERGY, Item.WELDING_TIME, Item.ASSEMBLY_TIME);

    /** What each item costs. One that is used and has no price is a gap. */
    public Amounts costs(Amounts amounts) {
        Map<Item, Figure> costs = new EnumMap<>(Item.class);
        for (Item item : amounts.items().stream().filter(PAID::contains).toList()) {
            Figure amount = amounts.get(item);
            if (amount.value().filter(value -> value == 0).isPresent() && amount.complete()) {
                continue;
            }
            Figure price = Figure.given(
                    "p",
                    prices.get(item),
                    Unit.ONE,
                    WORDS.of("term.price", currency),
                    () -> Figure.missing(WORDS.of("gap.price", item.title())).about("prices"));
            costs.put(
                    item,
                    Figure.formula(
                            "C_" + item.symbol(""),
                            Unit.ONE,
                            item.title(),
                            item.unit() == Unit.MINUTE ? "{0} · {1} / 60" : "{0} · {1}",
                            price,
                            amount));
        }
        return new Amounts(costs);
    }

    public Figure total(Amounts amounts) {
        Amounts costs = costs(amounts);
        return Figure.sum(
                "C",
                Unit.ONE,
                WORDS.of("term.cost"),
                costs.items().stream().map(costs::get).toList());
    }

    public String money(double amount) {
        return String.format(Locale.ROOT, "%.2f %s", amount, currency);
    }
}
