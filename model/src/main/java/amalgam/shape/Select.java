package amalgam.shape;

/** Which sub-shapes a selector gives: all, those that the last step made or changed, or those where its operands met. */
public enum Select {
    ALL,
    LAST,
    NEW
}
