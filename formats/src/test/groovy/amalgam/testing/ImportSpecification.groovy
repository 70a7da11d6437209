package amalgam.testing

import amalgam.error.AmalgamException
import amalgam.error.SourceLine
import amalgam.internal.support.Evaluation
import amalgam.modeling.Imports
import amalgam.shape.Shape
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

abstract class ImportSpecification extends Specification {

    static final Path CHECKOUT = Path.of(System.getProperty('amalgam.checkout'))
    static final Path SAMPLES = CHECKOUT.resolve('runtime/src/test/resources/examples')
    static final double GASKET = 800 - (4 - Math.PI) * 16 - Math.PI * 9 - Math.PI * 10

    @Shared
    @TempDir
    Path folder

    List<String> warnings = []

    Path save(String name, Object content) {
        Files.write(folder.resolve(name), content instanceof byte[] ? content : content.toString().getBytes('UTF-8'))
    }

    /** Imports a file, and keeps the warnings. */
    Shape read(Path file) {
        noting { Imports.read(file) }
    }

    /** Does some work, and keeps the warnings. */
    Shape noting(Closure<Shape> work) {
        def heard = warnings
        def evaluation = new Evaluation() {

            void warn(String message, SourceLine line) {
                heard << message
            }

        }
        evaluation.run(work)
    }

    Shape read(String name, Object content) {
        read(save(name, content))
    }

    String refusal(String name, Object content) {
        try {
            throw new AssertionError("it gave ${read(name, content)}".toString())
        } catch (AmalgamException e) {
            assert e.message.contains(name)
            return e.message
        }
    }

    /** What one of the scripts beside this class prints as it writes into the folder. */
    String python(String script) {
        def source = Path.of(ImportSpecification.getResource(script).toURI())
        def command = [CHECKOUT.resolve('build/tools/venv/bin/python'), source, folder]
        def process = new ProcessBuilder(command*.toString()).redirectErrorStream(true).start()
        def text = process.inputStream.getText('UTF-8')
        assert process.waitFor() == 0: text
        text
    }

    static byte[] zip(Map<String, ?> parts) {
        def bytes = new ByteArrayOutputStream()
        new ZipOutputStream(bytes).withCloseable { out ->
            parts.each { name, content ->
                out.putNextEntry(new ZipEntry(name))
                out.write(content instanceof byte[] ? content : content.toString().getBytes('UTF-8'))
            }
        }
        bytes.toByteArray()
    }

    /** The lowest corner, then the highest. */
    static List<Double> corners(Shape shape) {
        shape.boundingBox.min().toArray().toList() + shape.boundingBox.max().toArray().toList()
    }

    static boolean near(Object actual, Object expected, double tolerance = 1e-6) {
        def (left, right) = [[actual].flatten(), [expected].flatten()]
        left.size() == right.size() && [left, right].transpose().every { a, b -> Math.abs(a - b) <= tolerance }
    }

}
