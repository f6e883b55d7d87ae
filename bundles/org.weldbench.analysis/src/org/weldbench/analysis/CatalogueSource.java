package org.weldbench.analysis;

import org.weldbench.calc.catalogue.Catalogues;

/** A plug-in's addition to the catalogues, through the extension point {@code org.weldbench.analysis.catalogues}. */
public interface CatalogueSource {
    Catalogues extend(Catalogues catalogues);
}
