package amalgam.shape;

/** How an offset goes round a corner: by an arc, or by extending both sides until they meet. */
public enum Kind {
    ARC,
    INTERSECTION
}
