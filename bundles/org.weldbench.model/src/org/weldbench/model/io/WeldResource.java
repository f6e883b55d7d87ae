package org.weldbench.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.jspecify.annotations.Nullable;
import org.weldbench.model.Assembly;

/** A {@code .weld} file as an EMF resource, read strictly and written with the layout that it had. */
public final class WeldResource extends XMLResourceImpl {
    public static final String EXTENSION = "weld";

    private static final int LARGEST_MEGABYTES = 512;

    private TextEncoding textEncoding = TextEncoding.UTF_8;
    private String source = "";
    private List<ReadProblem> problems = List.of();

    /** Registered for the file extension, so that any EMF tool reads these files the same way. */
    public static final class ResourceFactory extends ResourceFactoryImpl {
        @Override
        public Resource createResource(URI uri) {
            var resource = new WeldResource();
            resource.setURI(uri);
            return resource;
        }
    }

    public static WeldResource read(Path file) throws IOException {
        var resource = new WeldResource();
        resource.setURI(URI.createFileURI(file.toAbsolutePath().toString()));
        if (Files.size(file) > LARGEST_MEGABYTES << 20) {
            resource.adopt(
                    null,
                    List.of(ReadProblem.fatal(ReadProblem.Kind.TOO_LARGE, 1, Integer.toString(LARGEST_MEGABYTES))));
        } else {
            resource.decode(Files.readAllBytes(file));
        }
        return resource;
    }

    public static WeldResource read(byte[] bytes) {
        var resource = new WeldResource();
        resource.decode(bytes);
        return resource;
    }

    public static WeldResource parse(String text) {
        var resource = new WeldResource();
        resource.parseText(text);
        return resource;
    }

    /** The assembly as XML. */
    public static String text(Assembly assembly) {
        return LayoutWriter.write(assembly);
    }

    /** Empty if the file is no assembly at all. With {@link #problems}, it lacks what could not be read. */
    public Optional<Assembly> assembly() {
        return getContents().isEmpty()
                ? Optional.empty()
                : Optional.of((Assembly) getContents().get(0));
    }

    public List<ReadProblem> problems() {
        return problems;
    }

    /** The text as it was read; bytes that could not be decoded are replacement characters. */
    public String source() {
        return source;
    }

    /** Whether saving {@link #source} again would damage the file, or overwrite one that a later release wrote. */
    public boolean mustNotBeSaved() {
        Set<ReadProblem.Kind> kinds = EnumSet.of(
                ReadProblem.Kind.NEWER_FORMAT,
                ReadProblem.Kind.ENCODING,
                ReadProblem.Kind.UNKNOWN_ENCODING,
                ReadProblem.Kind.TOO_LARGE);
        return problems.stream().anyMatch(problem -> kinds.contains(problem.kind()));
    }

    /** Text as the bytes of this file, in the encoding that it had or now declares. */
    public byte[] encode(String text) {
        return textEncoding.forText(text).encode(text);
    }

    /** The model as the bytes of this file. Refused where the model holds only a part of what was read. */
    public byte[] bytes() throws IOException {
        if (!problems.isEmpty() || assembly().isEmpty()) {
            throw new IOException("The file was not read whole, so saving it would lose content.");
        }
        return encode(text(assembly().get()));
    }

    private void decode(byte[] bytes) {
        try {
            textEncoding = TextEncoding.of(bytes);
            parseText(textEncoding.decode(bytes));
        } catch (Unreadable e) {
            source = new String(bytes, textEncoding.charset());
            adopt(null, List.of(e.problem()));
        }
    }

    private void parseText(String text) {
        source = text;
        try {
            List<ReadProblem> found = new ArrayList<>();
            adopt(StrictReader.read(text, found), found);
        } catch (Unreadable e) {
            adopt(null, List.of(e.problem()));
        }
    }

    private void adopt(@Nullable Assembly assembly, List<ReadProblem> found) {
        problems = List.copyOf(found);
        if (assembly != null) {
            getContents().add(assembly);
        }
        found.forEach(problem -> getErrors()
                .add(new XMIException(
                        problem.kind() + " " + problem.details(), String.valueOf(getURI()), problem.line(), 0)));
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        decode(in.readAllBytes());
        if (!problems.isEmpty()) {
            throw new IOException(getErrors().get(0).getMessage());
        }
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        if (getURI().isFile()) {
            AtomicFile.write(Path.of(getURI().toFileString()), bytes());
            setModified(false);
        } else {
            super.save(Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER));
        }
    }
}
