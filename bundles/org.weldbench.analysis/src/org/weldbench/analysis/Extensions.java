package org.weldbench.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.weldbench.calc.catalogue.Catalogues;
import org.weldbench.calc.code.DesignCode;

/** The design codes and catalogues that the installed plug-ins contribute. */
public record Extensions(List<DesignCode> codes, Catalogues catalogues) {
    private static final String BUNDLE = "org.weldbench.analysis";

    private static final class Holder {
        static final Extensions INSTALLED =
                from(RegistryFactory.getRegistry() != null ? RegistryFactory.getRegistry() : classPathRegistry());
    }

    public static Extensions installed() {
        return Holder.INSTALLED;
    }

    public Optional<DesignCode> code(String id) {
        return codes.stream().filter(code -> code.id().equals(id)).findFirst();
    }

    public List<String> codeIds() {
        return codes.stream().map(DesignCode::id).toList();
    }

    private static Extensions from(IExtensionRegistry registry) {
        Map<String, DesignCode> codes = new LinkedHashMap<>();
        instances(registry, "designCodes", DesignCode.class).forEach(code -> codes.putIfAbsent(code.id(), code));
        Catalogues catalogues = Catalogues.shipped();
        for (CatalogueSource source : instances(registry, "catalogues", CatalogueSource.class)) {
            catalogues = source.extend(catalogues);
        }
        return new Extensions(List.copyOf(codes.values()), catalogues);
    }

    /** Weldbench's own come first, so that no plug-in can take over their ids. */
    private static <T> List<T> instances(IExtensionRegistry registry, String point, Class<T> type) {
        List<IConfigurationElement> elements =
                new ArrayList<>(List.of(registry.getConfigurationElementsFor(BUNDLE, point)));
        elements.sort(
                Comparator.comparing(element -> !element.getAttribute("class").startsWith("org.weldbench.calc.")));
        List<T> instances = new ArrayList<>();
        for (IConfigurationElement element : elements) {
            try {
                instances.add(type.cast(element.createExecutableExtension("class")));
            } catch (CoreException | ClassCastException e) {
                // A file that needs it reports an unknown code or grade; all others can still be checked.
                System.getLogger(BUNDLE)
                        .log(System.Logger.Level.WARNING, "Cannot load " + element.getAttribute("class"), e);
            }
        }
        return instances;
    }

    /** The command line runs without OSGi, which would double its start-up time, and reads the same plugin.xml files. */
    private static IExtensionRegistry classPathRegistry() {
        var token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        try {
            for (java.net.URL manifest :
                    Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
                try (InputStream in = manifest.openStream()) {
                    byte[] xml = in.readAllBytes();
                    String text = new String(xml, StandardCharsets.UTF_8);
                    if (text.contains(BUNDLE + ".designCodes") || text.contains(BUNDLE + ".catalogues")) {
                        String name =
                                text.contains("<extension-point id=\"designCodes\"") ? BUNDLE : manifest.toString();
                        registry.addContribution(
                                new ByteArrayInputStream(xml),
                                new RegistryContributor(name, name, null, null),
                                false,
                                name,
                                null,
                                token);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return registry;
    }
}
