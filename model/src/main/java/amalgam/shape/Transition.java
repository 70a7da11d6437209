package amalgam.shape;

/** How a sweep turns a corner of its path: with the section unturned, by a mitre, or by a bend. */
public enum Transition {
    TRANSFORMED,
    RIGHT,
    ROUND
}
