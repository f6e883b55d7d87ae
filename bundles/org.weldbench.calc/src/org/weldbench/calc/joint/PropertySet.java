package org.weldbench.calc.joint;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.Map;
import java.util.Optional;
import org.weldbench.calc.formula.Term;

/** The values known of one material or procedure. */
public record PropertySet(String owner, Map<Property, Term> values) {
    public PropertySet {
        values = Map.copyOf(values);
    }

    public Optional<Term> find(Property property) {
        return Optional.ofNullable(values.get(property));
    }

    public Term need(Property property) throws NotCheckable {
        return find(property).orElseThrow(() -> new NotCheckable(WORDS.named("missing", property, owner)));
    }

    public Term orDefault(Property property, double value) {
        return find(property).orElseGet(() -> property.term(owner, value, Term.Origin.DEFAULT));
    }
}
