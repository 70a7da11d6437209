package amalgam.internal.cli

import spock.lang.Specification

class PowerShellCompletionSpec extends Specification {

    def "after '#before' it offers #word"() {
        given:
        def script = PowerShellCompletion.of(Main.commandLine(Main.COMMANDS).commandSpec)

        expect:
        script.readLines().find { it.strip().startsWith("'$before' =") }.contains("'$word'")

        and: 'no encoding of a pipe can harm it'
        script ==~ /\p{ASCII}*/

        where:
        before                 | word
        'amalgam'              | 'verify'
        'amalgam run'          | '--no-drawings'
        'amalgam run --format' | '3mf'
        'amalgam vendor add'   | '--repo'
    }

}
