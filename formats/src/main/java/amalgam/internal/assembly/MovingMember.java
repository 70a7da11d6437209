package amalgam.internal.assembly;

import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.shape.GroupMember;
import java.util.List;

/** A member while its place in an exploded view is worked out. */
final class MovingMember {
    final GroupMember member;

    /** Where it is in the assembly. */
    final Extent home;

    /** The bodies within it, once it has come apart itself. */
    final List<Explosion.Move> contents;

    /** The room that those take. */
    final Extent room;

    /** The direction of its length if it is a rod, a pin or a tube; otherwise null. */
    final Vector shaft;

    /** Whether it is in place already, and so stays there. */
    boolean fixed;

    /** The piece that it hangs on by a joint, or null. */
    MovingMember parent;

    /** The piece that it is fitted to, and moves with; null for one that the others leave. */
    MovingMember carrier;

    /** The direction in which it leaves its carrier; null if it does not. */
    Vector direction;

    Vector offset = Vector.ZERO;

    MovingMember(GroupMember member, Extent home, List<Explosion.Move> contents, Extent room, Vector shaft) {
        this.member = member;
        this.home = home;
        this.contents = contents;
        this.room = room;
        this.shaft = shaft;
    }

    /** Null unless it is a bought part. */
    Bought bought() {
        return member.shape().label().bought();
    }

    boolean isFastener() {
        return bought() != null && bought().kind().isFastener();
    }

    /** Whether it is a bought part that is known to come off its seat along its axis. */
    boolean isSeated() {
        return bought() != null && !bought().kind().isCutToLength() && bought().kind() != Bought.Kind.OTHER;
    }

    boolean isCarriedBy(MovingMember other) {
        for (MovingMember piece = carrier; piece != null; piece = piece.carrier) {
            if (piece == other) {
                return true;
            }
        }
        return false;
    }
}
