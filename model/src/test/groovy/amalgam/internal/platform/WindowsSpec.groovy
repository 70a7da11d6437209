package amalgam.internal.platform

import java.nio.file.Path
import spock.lang.Specification
import spock.util.environment.RestoreSystemProperties

class WindowsSpec extends Specification {

    def 'folders follow the variables, in whichever case a shell spells them'() {
        given:
        def windows = new Windows([LocalAppData: '/local', APPDATA: '/roaming', SYSTEMROOT: '/system'])

        expect:
        windows.cacheFolder() == Path.of('/local/amalgam')
        windows.stateFolder() == Path.of('/roaming/amalgam')
        windows.fontFolders() == [Path.of('/local/Microsoft/Windows/Fonts'), Path.of('/system/Fonts')]
        new Windows([:]).cacheFolder() == Path.of(System.getProperty('user.home'), 'AppData/Local/amalgam')
    }

    @RestoreSystemProperties
    def 'the launcher says which descriptors are consoles'() {
        given:
        System.setProperty('amalgam.consoles', '02')

        expect:
        (0..2).collect { new Windows([:]).isTerminal(it) } == [true, false, true]
    }

}
