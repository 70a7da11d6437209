package amalgam.internal.script;

import amalgam.internal.binding.Vocabulary;
import amalgam.internal.words.Constants;
import amalgam.internal.words.Words;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a script can name. */
public final class Language {
    public static final Vocabulary WORDS = new Vocabulary(
            Stream.concat(Words.CHAPTERS.stream(), Stream.of(ScriptWords.class)).toList());

    private Language() {}

    /** The bare constants, such as XY and MIN. */
    public static List<String> constants() {
        return Stream.of(Constants.class.getFields()).map(Field::getName).toList();
    }
}
