package amalgam.internal.format.reading

import amalgam.error.AmalgamException
import amalgam.internal.build.Batch
import amalgam.internal.build.FormatChoice
import amalgam.internal.build.WorkerPool
import amalgam.testing.Drawings
import amalgam.testing.ImportSpecification
import amalgam.testing.Meshes
import java.nio.file.Path
import java.time.Duration
import java.util.zip.ZipFile

/** Whatever happens to a file, it gives a valid shape, a warning, or an error that names it. Set `amalgam.fuzz` for more rounds. */
class DamagedFilesSpec extends ImportSpecification {

    static final int ROUNDS = System.getProperty('amalgam.fuzz', '60') as int
    static final String MODEL = '3D/3dmodel.model'
    static final List<String> WORDS = ['0', '-1', '1', '2', '7', '1e-9', '1e300', '99999999999', 'NaN', '', 'x', '\n']

    static final String DXF = Drawings.dxf('''
        0 LWPOLYLINE 90 3 70 1 10 0 20 0 42 0.5 10 30 20 0 10 9 20 20 0 INSERT 2 A 10 9 20 5 41 2 50 30 70 2 44 6
        0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 10 0 20 0 10 -4 20 5 10 -8 20 -3 10 0 20 -9
        0 SPLINE 70 1 11 40 21 0 11 50 21 0 11 45 21 8 0 ELLIPSE 10 12 20 12 11 2 21 1 40 0.5''',
        '0 BLOCK 2 A 10 1 20 0 0 ARC 10 0 20 0 40 1 50 0 51 180 0 LINE 10 -1 20 0 11 1 21 0 0 ENDBLK')

    static final String SVG = Drawings.svg('''<style>.a{fill-rule:evenodd}</style>
        <g id="g" transform="matrix(1 0 0 2 3 4) rotate(20)"><rect x="1" y="2" width="9" height="5" rx="1"/>
        <path class="a" d="M0 0C4 9 8 9 12 0S9 -6 5 -3Q2 -5 1 -2A4 3 20 0 1 0 0z m4 1h2v2z"/></g>
        <use href="#g" x="30"/><polyline points="50 0 60 0 55 8" fill="none" stroke="red"/>''')

    static String model() {
        new ZipFile(SAMPLES.resolve('bracket.3mf').toFile()).withCloseable { zip ->
            zip.getInputStream(zip.getEntry(MODEL)).text
        }
    }

    /** One number replaced, or one stretch dropped, doubled or overwritten. */
    static String damaged(String text, Random random) {
        def numbers = (text =~ /-?\d[\d.]*|[\x80-\xff]/).results().toList()
        def number = numbers[random.nextInt(numbers.size())]
        int from = random.nextInt(text.length())
        int to = Math.min(text.length(), from + 1 + random.nextInt(30))
        switch (random.nextInt(6)) {
            case 0 -> text.take(from) + text.drop(to)
            case 1 -> text.take(to) + text.drop(from)
            case 2 -> text.take(from) + (random.nextInt(256) as char) + text.drop(from + 1)
            default -> text.take(number.start()) + WORDS[random.nextInt(WORDS.size())] + text.drop(number.end())
        }
    }

    def 'damage to #name gives a shape or a clear error'() {
        given:
        def random = new Random(1)

        when:
        def outcomes = (1..ROUNDS).collect {
            def bytes = damaged(text, random).getBytes('ISO-8859-1')
            try {
                warnings.clear()
                read(name, name == 'model.3mf' ? zip((MODEL): bytes) : bytes).valid || warnings ? 'shape' : "invalid in round $it"
            } catch (AmalgamException e) {
                e.message.contains(name) ? 'refusal' : e.message
            }
        }

        then:
        outcomes.toSet() == ['shape', 'refusal'] as Set

        where:
        name          | text
        'drawing.dxf' | DXF
        'drawing.svg' | SVG
        'text.stl'    | Meshes.text(Meshes.cube(10))
        'binary.stl'  | SAMPLES.resolve('bracket.stl').getText('ISO-8859-1')
        'model.3mf'   | model()
        'package.3mf' | SAMPLES.resolve('bracket.3mf').getText('ISO-8859-1')
    }

    /** The kernel's own readers may crash, so they are tried as users run them: in a worker. */
    List<String> readInWorker(List<Path> files) {
        new WorkerPool(1).withCloseable { workers ->
            def brep = FormatChoice.of(['brep'], null, [:])
            new Batch(brep, folder.resolve('exports'), [:], Duration.ofMinutes(1), true, false, folder.resolve('cache'))
                    .run(files, workers) { file, event -> }
                    .collect { it.problem()?.message() ?: 'shape' }
        }
    }

    def 'damage to STEP and BREP gives a shape or a clear error'() {
        given:
        def random = new Random(1)
        List<Path> files = ['jig.step', 'bracket.brep'].collectMany { name ->
            (1..ROUNDS.intdiv(2)).collect { save("$it-$name", damaged(SAMPLES.resolve(name).text, random)) }
        }

        when:
        def outcomes = [files, readInWorker(files)].transpose().collect { file, message ->
            message.contains("$file.fileName") || message =~ /finds '.*' not valid/ ? 'refusal' : message
        }

        then:
        outcomes.toSet() == ['shape', 'refusal'] as Set
    }

    def 'a file on which the kernel crashes is named, and the next is still read'() {
        given:
        String jig = SAMPLES.resolve('jig.step').text

        when:
        def outcomes = readInWorker([
                save('crash.step', jig.replace("FILL_AREA_STYLE('',(#331))", "FILL_AREA_STYLE('',(#2))")), save('sound.step', jig)])

        then:
        outcomes[0] =~ /crash.step.*damaged, so export or fetch it again/
        outcomes[1] == 'shape'
    }

}
