package org.weldbench.cli.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout that is being tested. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("weldbench.root"));

    private Project() {}

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name + ".weld").toString();
    }

    static String read(Path file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files under a folder whose names end so, outside build output. */
    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)
                            && !ROOT.relativize(file).toString().contains("target"))
                    .toList();
        }
    }
}
