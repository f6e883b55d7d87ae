package org.weldbench.ui.form;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weldbench.model.Joint;
import org.weldbench.model.Weld;
import org.weldbench.model.WeldPackage;
import org.weldbench.model.WeldType;
import org.weldbench.ui.Ui;

/** The leg of all of a joint's fillets at once. It is empty while they differ. */
record LegsRow(EditSession session, Joint joint) implements FormRow {
    private static final EStructuralFeature LEG = WeldPackage.Literals.WELD__LEG;

    Stream<Weld> fillets() {
        return joint.getWelds().stream().filter(weld -> weld.getType() == WeldType.FILLET);
    }

    @Override
    public String key() {
        return "legs";
    }

    @Override
    public String label() {
        return Ui.say("row.legs");
    }

    @Override
    public String unit() {
        return Field.unitLabel(LEG);
    }

    @Override
    public String text() {
        List<String> legs = fillets()
                .map(weld -> new Field(session, weld, LEG).text())
                .distinct()
                .toList();
        return legs.size() == 1 ? legs.get(0) : "";
    }

    @Override
    public String hint() {
        return Ui.say("row.legsDiffer");
    }

    @Override
    public void verify(String typed) throws BadInput {
        if (!typed.equals(text())) {
            Field.number(typed, LEG);
        }
    }

    @Override
    public void enter(String typed) throws BadInput {
        if (!typed.equals(text())) {
            double legMm = Field.number(typed, LEG);
            session.edit(
                    label(),
                    assembly -> fillets().forEach(weld -> {
                        weld.setLeg(legMm);
                        weld.setThroat(null);
                    }));
        }
    }
}
