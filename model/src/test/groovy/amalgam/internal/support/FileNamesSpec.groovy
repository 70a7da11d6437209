package amalgam.internal.support

import spock.lang.Specification

class FileNamesSpec extends Specification {

    def "Windows forbids '#name'"() {
        expect:
        FileNames.faultOnWindows(name).get().contains(cause)
        FileNames.portable(name) == portable

        where:
        name         | cause              | portable
        'con'        | "'con' for a dev"  | 'part_con'
        'NUL.tar.gz' | "'NUL' for a dev"  | 'part_NUL.tar.gz'
        'Com1'       | "'Com1' for a dev" | 'part_Com1'
        'lpt²'       | "'lpt²' for a dev" | 'part_lpt²'
        'aux .stl'   | "'aux' for a dev"  | 'part_aux .stl'
        'a:b'        | "no ':'"           | 'a_b'
        '1/4" nut'   | "no '/'"           | '1_4_ nut'
        'why?'       | "no '?'"           | 'why_'
        'a\tb'       | 'control'          | 'a_b'
        'etc.'       | 'at the end'       | 'etc'
        'lid '       | 'at the end'       | 'lid'
    }

    def "every system allows '#name'"() {
        expect:
        FileNames.faultOnWindows(name).empty
        FileNames.portable(name) == name

        where:
        name << ['cone', 'com10', 'my con', 'a.con', 'M3×8 (v1.2)', 'крышка', '.gitattributes']
    }

    def 'any name can be made portable'() {
        given:
        def random = new Random(1)
        def pieces = ['con', 'COM1', '.', ' ', ':', '\\', '*', 'a', '\n']

        expect:
        (1..500).collect { (0..random.nextInt(4)).collect { pieces[random.nextInt(pieces.size())] }.join() }
            .findAll { FileNames.faultOnWindows(FileNames.portable(it)).present } == []
    }

}
