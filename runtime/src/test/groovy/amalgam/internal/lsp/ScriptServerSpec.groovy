package amalgam.internal.lsp

import amalgam.internal.support.Json
import amalgam.testing.Command
import java.nio.ByteBuffer
import java.nio.channels.Channels
import java.nio.channels.Pipe
import java.nio.file.Files
import java.nio.file.Path
import java.time.Duration
import java.util.concurrent.CompletableFuture
import spock.lang.Specification
import spock.lang.TempDir
import spock.lang.Timeout

/** The protocol, as JSON over pipes. */
@Timeout(180)
class ScriptServerSpec extends Specification {

    @TempDir
    Path folder

    Pipe requests = Pipe.open()
    Pipe replies = Pipe.open()
    DataInputStream heard = new DataInputStream(Channels.newInputStream(replies.source()))
    CompletableFuture<Boolean> served = CompletableFuture.supplyAsync({
        ScriptServer.serve(Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink()), Duration.ofMinutes(2))
    }, { Thread.startDaemon(it.&run) })
    int lastId

    def cleanup() {
        requests.sink().close()
        served.get()
    }

    def 'positions count UTF-16 units, whatever ends the lines'() {
        given:
        ask('initialize', [capabilities: [:]])
        def uri = open('my pärt.groovy', "def a = 1\r\ndef b = 2\r/* 😀 */ box(a, aling: MIN).vo")

        expect:
        shown(uri)*.range == [range(2, 16, 21), range(2, 28, 30)]
        ask('textDocument/definition', at(uri, 2, 13)) == [[uri: uri, range: range(0, 4, 5)]]
        ask('textDocument/completion', at(uri, 2, 999)).find { it.label == 'volume' }.textEdit.range == range(2, 28, 30)
        ask('textDocument/hover', at(uri, 99, 0)) == null
    }

    def 'typing the last character of #text opens a list: #opens'() {
        given:
        ask('initialize', [capabilities: [:]])
        def typed = at(open('part.groovy', text), 0, text.length()) + [context: [triggerKind: 2, triggerCharacter: text[-1]]]

        expect:
        shown(typed.textDocument.uri as String).size() == 1
        ask('textDocument/completion', typed).empty != opens

        where:
        text          | opens
        'XY.'         | true
        "nut('"       | true
        "nut('M3'"    | false
        'box(a /'     | false
        'for (i in 0..' | false
    }

    def 'an included script is read from the editor while it is open, and a new script needs no file'() {
        given:
        ask('initialize', [capabilities: [:]])
        Command.write(folder, 'lib.groovy', 'saved = 1')
        def part = open('part.groovy', "include('lib.groovy').")
        def labels = { ask('textDocument/completion', at(part, 0, 22))*.label }

        expect:
        labels() == ['saved']
        open('lib.groovy', 'typed = 1').with { uri ->
            assert labels() == ['typed']
            tell('textDocument/didClose', [textDocument: [uri: uri]])
            labels() == ['saved']
        }

        when:
        tell('textDocument/didOpen', [textDocument: [uri: 'untitled:One', languageId: 'groovy', version: 1, text: 'a = 1\na']])

        then:
        ask('textDocument/definition', at('untitled:One', 1, 0))*.uri == ['untitled:One']
        ask('textDocument/completion', at(open('Jenkinsfile', 'pipeline { }'), 0, 1)) == null
    }

    def 'saving runs a script only once the setting is on, and the lines of a library are marked'() {
        given:
        ask('initialize', [capabilities: [:]])
        def mark = folder.resolve('ran')
        def library = 'def rounded(r) {\n    fillet(box(10).edges(), r)\n}'
        def script = "new File('$mark') << 'x'\ndef a = box(1) - pos(9) * box(1); a.volume\ninclude('lib/round.groovy').rounded(-1)"
        Command.write(folder, 'lib/round.groovy', library)
        Command.write(folder, 'part.groovy', script)
        def (part, lib) = [open('part.groovy', script), open('lib/round.groovy', library)]

        when:
        shown(lib)
        tell('textDocument/didSave', [textDocument: [uri: part]])
        tell('workspace/didChangeConfiguration', [settings: [amalgam: [runOnSave: true]]])
        tell('textDocument/didSave', [textDocument: [uri: lib]])
        def found = [next(), next()].collectEntries { [it.params.uri, it.params.diagnostics] }

        then:
        mark.text == 'x'
        found[part].collect { [it.range.start.line, it.severity] } == [[1, 2], [2, 1]]
        found[lib]*.range == [range(1, 4, 30)]
        found[lib][0].message.startsWith('fillet: radius')
        Files.notExists(folder.resolve('exports'))

        when:
        change(part, 'box(1)')

        then:
        shown(part) == []
    }

    def 'a new save ends a run that hangs'() {
        given:
        ask('initialize', [capabilities: [:], initializationOptions: [runOnSave: true]])
        def endless = "println 'started'\nwhile (true) { sleep(100) }"
        Command.write(folder, 'part.groovy', endless)
        def part = open('part.groovy', endless)
        shown(part)

        when:
        tell('textDocument/didSave', [textDocument: [uri: part]])

        then:
        next().params.message == 'started'

        when:
        change(part, Command.write(folder, 'part.groovy', 'box(-1)').text)
        shown(part)
        tell('textDocument/didSave', [textDocument: [uri: part]])

        then:
        shown(part)*.message*.take(4) == ['box:']
    }

    def 'the end is clean only after a shutdown'() {
        when:
        ask('initialize', [capabilities: [:]])
        if (polite) {
            ask('shutdown', null)
        }
        tell('exit', null)

        then:
        served.get() == polite

        where:
        polite << [true, false]
    }

    private static Map at(String uri, int line, int character) {
        [textDocument: [uri: uri], position: [line: line, character: character]]
    }

    private static Map range(int line, int from, int to) {
        [start: [line: line, character: from], end: [line: line, character: to]]
    }

    private String open(String name, String text) {
        def uri = folder.resolve(name).toUri().toString()
        tell('textDocument/didOpen', [textDocument: [uri: uri, languageId: 'groovy', version: 1, text: text]])
        uri
    }

    private void change(String uri, String text) {
        tell('textDocument/didChange', [textDocument: [uri: uri, version: 2], contentChanges: [[text: text]]])
    }

    private void tell(String method, Map params, Map more = [:]) {
        byte[] body = Json.write([jsonrpc: '2.0', method: method, params: params] + more).getBytes('UTF-8')
        ["Content-Length: $body.length\r\n\r\n".toString().bytes, body].each { requests.sink().write(ByteBuffer.wrap(it)) }
    }

    private ask(String method, Map params) {
        tell(method, params, [id: ++lastId])
        def reply = until { it.id == lastId }
        assert reply.error == null
        reply.result
    }

    /** The next diagnostics of a document. */
    private List shown(String uri) {
        until { it.params?.uri == uri }.params.diagnostics
    }

    private Map until(Closure<Boolean> wanted) {
        def message = next()
        wanted(message) ? message : until(wanted)
    }

    private Map next() {
        int length = (heard.readLine() - 'Content-Length: ') as int
        heard.readLine()
        Json.parse(new String(heard.readNBytes(length), 'UTF-8'), 'the reply') as Map
    }

}
