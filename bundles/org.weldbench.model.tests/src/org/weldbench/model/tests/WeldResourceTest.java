package org.weldbench.model.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weldbench.model.Assembly;
import org.weldbench.model.Joint;
import org.weldbench.model.Load;
import org.weldbench.model.Weld;
import org.weldbench.model.io.AtomicFile;
import org.weldbench.model.io.Elements;
import org.weldbench.model.io.ReadProblem;
import org.weldbench.model.io.WeldResource;

class WeldResourceTest {
    private static final String UNTIDY = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- Drawing 4711 <rev. B> -->
        <w:assembly name='Обух &amp; "plate"' xmlns:w="urn:weldbench:1">

            <joint procedure="P1" id="J1" type="tee" attached="A" base="A" site="false">
                <load case="L1" fz="1.50e1"/> <!-- from the rope -->
                <!-- the only weld -->
                <weld id="W1" leg = "5.0"
                      type="fillet" note="a > b"><circle d="80"></circle></weld>
            </joint>
            <part id="A" material="Elsewhere" thickness="8"/>
            <loadCase id="L1"/>
            <!-- end -->
        </w:assembly>
        <!-- tail -->
        """;

    private static Assembly parse(String text) {
        WeldResource resource = WeldResource.parse(text);
        assertThat(resource.problems()).isEmpty();
        return resource.assembly().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1251, false"
    })
    void openAndSaveChangesNoByte(String charset, boolean mark) throws IOException {
        byte[] bytes =
                ((mark ? "\uFEFF" : "") + UNTIDY.replace("UTF-8", charset).replace("\n", "\r\n")).getBytes(charset);
        WeldResource resource = WeldResource.read(bytes);
        assertThat(resource.assembly().orElseThrow().getName()).isEqualTo("Обух & \"plate\"");
        assertThat(resource.bytes()).isEqualTo(bytes);
    }

    @Test
    void aOneValueEditChangesThatValueAlone() {
        Assembly assembly = parse(UNTIDY);
        assembly.getJoints().get(0).getWelds().get(0).setLeg(8.0);
        assertThat(WeldResource.text(assembly)).isEqualTo(UNTIDY.replace("\"5.0\"", "\"8\""));
    }

    @Test
    void aRenameReachesItsReferences() {
        Assembly assembly = parse(UNTIDY);
        assembly.getParts().get(0).setId("Lug");
        assertThat(WeldResource.text(assembly)).isEqualTo(UNTIDY.replace("\"A\"", "\"Lug\""));
    }

    @Test
    void aNewElementFollowsItsKindWithItsIndent() {
        Assembly assembly = parse(UNTIDY);
        Joint joint = assembly.getJoints().get(0);
        Load load = Elements.freshCopy(joint.getLoads().get(0));
        joint.getLoads().add(load);
        assertThat(WeldResource.text(assembly))
                .isEqualTo(UNTIDY.replace("rope -->\n", "rope -->\n        <load case=\"L1\" fz=\"15\"/>\n"));
    }

    @Test
    void anyTextSurvivesAnyEncoding() throws IOException {
        WeldResource resource =
                WeldResource.read(UNTIDY.replace("UTF-8", "windows-1251").getBytes("windows-1251"));
        resource.assembly().orElseThrow().setNote("σ < \"τ\" & \n\t€ 𝜎");
        assertThat(WeldResource.read(resource.bytes()).assembly().orElseThrow().getNote())
                .isEqualTo("σ < \"τ\" & \n\t€ 𝜎");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void saveAndReloadKeepsEveryWeld(long seed) {
        var random = new Random(seed);
        Assembly assembly = parse(UNTIDY);
        for (int round = 0; round < 20; round++) {
            EList<Weld> welds = assembly.getJoints().get(0).getWelds();
            Weld added = Elements.freshCopy(welds.get(0));
            added.setId("N" + round);
            added.getCircle().setD(random.nextDouble() * Math.pow(10, random.nextInt(-4, 8)));
            welds.add(random.nextInt(welds.size() + 1), added);
            welds.move(random.nextInt(welds.size()), random.nextInt(welds.size()));
            if (random.nextInt(3) == 0) {
                welds.remove(random.nextInt(welds.size()));
            }
            Assembly reloaded = parse(WeldResource.text(assembly));
            assertThat(EcoreUtil.equals(Elements.freshCopy(reloaded), Elements.freshCopy(assembly)))
                    .isTrue();
            assembly = reloaded;
        }
    }

    @Test
    void stockEmfReadsTheSameModel() throws IOException {
        String text = Files.readString(Path.of(System.getProperty("weldbench.root"), "examples", "lug-fillet.weld"));
        Assembly ours = parse(text);
        var stock = new XMLResourceImpl(URI.createURI("lug.weld"));
        stock.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XMLResource.OPTION_EXTENDED_META_DATA, true, XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        assertThat(EcoreUtil.equals(stock.getContents().get(0), Elements.freshCopy(ours)))
                .isTrue();
        assertThat(WeldResource.text(Elements.freshCopy(ours))).isEqualTo(text);
    }

    @Test
    void aDoctypeIsRefusedAndItsEntitiesAreNeverRead(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        WeldResource resource = WeldResource.parse("<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri()
                + "'>]>\n<w:assembly xmlns:w='urn:weldbench:1'>&e;</w:assembly>");
        assertThat(resource.problems()).extracting(ReadProblem::kind).containsExactly(ReadProblem.Kind.DOCTYPE);
    }

    @Test
    void aFileThatWasNotReadWholeIsNotSaved(@TempDir Path folder) throws IOException {
        String text = UNTIDY.replace("thickness", "thikness");
        Path file = Files.writeString(folder.resolve("a.weld"), text);
        WeldResource resource = WeldResource.read(file);
        assertThatThrownBy(() -> resource.save(Map.of())).isInstanceOf(IOException.class);
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void savingReplacesTheFileAndLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a #1.weld"), UNTIDY);
        WeldResource resource = WeldResource.read(file);
        resource.assembly().orElseThrow().getParts().get(0).setThickness(10.0);
        resource.save(Map.of());
        assertThat(Files.readString(file)).contains("thickness=\"10\"");
        assertThat(folder.toFile().list()).containsExactly("a #1.weld");
    }

    @Test
    void aReadOnlyFileIsLeftAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.weld"), UNTIDY);
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> AtomicFile.write(file, new byte[1])).isInstanceOf(AccessDeniedException.class);
        assertThat(Files.readString(file)).isEqualTo(UNTIDY);
    }

    @Test
    void damagedTextIsEitherReportedOrWrittenBackAsItIs() {
        var random = new Random(4);
        for (int i = 0; i < 1500; i++) {
            var text = new StringBuilder(UNTIDY);
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", "<", ">", "\"", "'", "/", "&", " ", "\r", "<!--x-->", "<![CDATA[ ]]>", "<?p >?>")
                            .get(random.nextInt(12)));
            WeldResource resource = WeldResource.parse(text.toString());
            if (resource.problems().isEmpty()) {
                assertThat(WeldResource.text(resource.assembly().orElseThrow())).isEqualTo(text.toString());
            }
        }
    }
}
