package amalgam.shape;

/** A measure to sort or group by. DISTANCE is that of the centre from the origin. */
public enum SortBy {
    LENGTH,
    RADIUS,
    AREA,
    VOLUME,
    DISTANCE
}
