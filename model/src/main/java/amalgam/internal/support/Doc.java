package amalgam.internal.support;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What a member means. The reference, the REPL's help and the spelling hints are all drawn from these. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Doc {
    String value();
}
