package amalgam.testing

import amalgam.error.SourceLine
import amalgam.geometry.Location
import amalgam.internal.format.Format
import amalgam.internal.format.writing.Document
import amalgam.internal.format.writing.WriteOptions
import amalgam.internal.shape.ShapeValue
import amalgam.internal.support.Evaluation
import amalgam.internal.support.Json
import amalgam.material.Color
import amalgam.modeling.Arranging
import amalgam.modeling.Solids
import amalgam.shape.Shape
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** Writes exports into a folder, and runs other people's readers on them. */
abstract class ExportSpecification extends Specification {
    static final Path TOOLS = Path.of(System.getProperty('amalgam.checkout'), 'build/tools')
    static final List<String> ODD_NAMES = ['Scheibe <ä> & Co', "it's", '=1+1', '歯車', "x('@P0')", 'a "b" \\X2\\ 😀']
    static final WriteOptions.Brand BRAND = new WriteOptions.Brand('App & Co', "Shop's", Color.of('#4A4A4A'), Color.of('white'))

    @TempDir
    Path folder

    List<String> warnings = []
    WriteOptions.Sheet sheet = WriteOptions.DEFAULTS.sheet()
    boolean thumbnail

    static Shape at(Shape shape, double x, double y, double z) {
        shape.moved(Location.at(x, y, z))
    }

    static Shape group(String name, List<Shape> members) {
        Arranging.compound(members).named(name)
    }

    /**
     * Two arms, each with a red 10 x 20 x 30 block and a blue 2 mm cube 40 mm along it. The second arm is turned by
     * 90 degrees at x = 100, and all is then lifted by 7.
     */
    static Shape robot() {
        def arm = group('arm', [
            Solids.box(10, 20, 30).named('block').colored(Color.of('red')),
            at(Solids.box(2, 2, 2), 40, 0, 0).named('tip')]).colored(Color.of('blue'))
        at(group('robot', [arm.named('left'), at(arm.moved(Location.rotation(0, 0, 90)), 100, 0, 0).named('right')]), 0, 0, 7)
    }

    static Shape hundredPins() {
        def pin = Solids.cylinder(1, 5)
        group('pins', (1..100).collect { at(pin, 3 * it, 0, 0).named("pin $it") })
    }

    static Shape oddlyNamed() {
        group(ODD_NAMES[0], ODD_NAMES.indexed().collect { i, name -> at(Solids.box(1, 1, 1 + i), 2 * i, 0, 0).named(name) })
    }

    def <T> T evaluated(Closure<T> work) {
        def heard = warnings
        def root = folder
        new Evaluation() {
            void warn(String message, SourceLine line) {
                heard << message
            }

            Path resolve(String path) {
                root.resolve(path)
            }

            Path projectRoot() {
                root
            }
        }.run(work)
    }

    /** The files, by their extensions. */
    Map<String, Path> exportAll(Format format, Shape shape, String name = 'part') {
        def settings = new WriteOptions('Prüfstand', WriteOptions.DEFAULTS.mesh(), sheet, BRAND, WriteOptions.DEFAULTS.picture(), thumbnail)
        evaluated { format.writer().write(new Document(name, ShapeValue.of(shape), settings)) }
            .collectEntries { extension, bytes -> [extension, Files.write(folder.resolve("$name.$extension"), bytes)] }
    }

    Path export(Format format, Shape shape, String name = 'part') {
        def files = exportAll(format, shape, name).values()
        assert files.size() == 1
        files.first()
    }

    String output(List command) {
        def log = folder.resolve('errors.log').toFile()
        def process = new ProcessBuilder(command*.toString()).redirectError(log).start()
        def text = process.inputStream.getText('UTF-8')
        assert process.waitFor() == 0: log.text
        text
    }

    /** What one of the scripts beside this class prints about some files, as parsed JSON. */
    def report(String script, List<Path> files) {
        def source = Path.of(ExportSpecification.getResource(script).toURI())
        def command = script.endsWith('.py') ? [TOOLS.resolve('venv/bin/python'), source] : ['node', source, TOOLS]
        Json.parse(output(command + files), script)
    }

    static boolean near(actual, expected, double tolerance = 1e-6) {
        def (left, right) = [[actual].flatten(), [expected].flatten()]
        left.size() == right.size() && [left, right].transpose().every { a, b -> Math.abs(a - b) <= tolerance }
    }
}
