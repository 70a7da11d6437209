package amalgam.internal.script;

import amalgam.error.AmalgamException;

/** A script has refused its values on purpose, so a sweep of its parameters does not count this as a failure. */
final class Refusal extends AmalgamException {
    Refusal(String message) {
        super(message);
    }
}
