package amalgam.testing

import amalgam.internal.binding.Vocabulary
import amalgam.internal.builder.Session
import amalgam.internal.words.Words

/** Calls words as a script does, with no script host: any method that it lacks is a word. */
class WordCaller {

    static final Vocabulary WORDS = new Vocabulary(Words.CHAPTERS)

    private final Session session = new Session()

    def methodMissing(String name, Object arguments) {
        session.running(name) { WORDS.find(name).orElseThrow().call([session], arguments as Object[]) }
    }

}
