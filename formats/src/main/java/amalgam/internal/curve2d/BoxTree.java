package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A bounding volume hierarchy (BVH) in the plane: finds, among many boxes, those that meet a given one. */
public final class BoxTree {
    private static final int LEAF = 6;

    private final Box[] boxes;
    private final int[] order;
    private final Branch root;

    private record Branch(Box box, int from, int to, Branch low, Branch high) {}

    public BoxTree(List<Box> boxes) {
        this.boxes = boxes.toArray(new Box[0]);
        order = new int[boxes.size()];
        Arrays.setAll(order, i -> i);
        root = branch(0, order.length);
    }

    /** Offers the index of each box that meets this one, until one is accepted. Gives that index, or -1. */
    public int first(Box box, IntPredicate accepts) {
        return first(root, box, accepts);
    }

    /** Offers the indices of each two boxes that meet, the lower first, until a pair is accepted. */
    public static boolean anyPair(List<Box> boxes, BiPredicate<Integer, Integer> accepts) {
        BoxTree tree = new BoxTree(boxes);
        return IntStream.range(0, boxes.size())
                .anyMatch(one -> tree.first(boxes.get(one), other -> one < other && accepts.test(one, other)) >= 0);
    }

    /** In rising order. */
    public List<Integer> meeting(Box box) {
        List<Integer> found = new ArrayList<>();
        first(box, index -> !found.add(index));
        Collections.sort(found);
        return found;
    }

    private int first(Branch branch, Box box, IntPredicate accepts) {
        if (!branch.box.meets(box)) {
            return -1;
        }
        if (branch.low != null) {
            int found = first(branch.low, box, accepts);
            return found >= 0 ? found : first(branch.high, box, accepts);
        }
        for (int i = branch.from; i < branch.to; i++) {
            if (boxes[order[i]].meets(box) && accepts.test(order[i])) {
                return order[i];
            }
        }
        return -1;
    }

    private Branch branch(int from, int to) {
        if (to - from <= LEAF) {
            Box all = Box.NONE;
            for (int i = from; i < to; i++) {
                all = all.with(boxes[order[i]]);
            }
            return new Branch(all, from, to, null, null);
        }
        int middle = divide(from, to);
        Branch low = branch(from, middle);
        Branch high = branch(middle, to);
        return new Branch(low.box.with(high.box), from, to, low, high);
    }

    /** Splits the boxes by whichever of their four sides varies most, which also sets long boxes apart from short. */
    private int divide(int from, int to) {
        int widest = 0;
        double spread = -1;
        double pivot = 0;
        for (int side = 0; side < 4; side++) {
            double least = Double.MAX_VALUE;
            double most = -Double.MAX_VALUE;
            for (int i = from; i < to; i += 1 + (to - from) / 32) {
                least = Math.min(least, side(i, side));
                most = Math.max(most, side(i, side));
            }
            if (most - least > spread) {
                widest = side;
                spread = most - least;
                pivot = (least + most) / 2;
            }
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            if (side(i, widest) < pivot) {
                int index = order[i];
                order[i] = order[middle];
                order[middle++] = index;
            }
        }
        return middle == from || middle == to ? (from + to) / 2 : middle;
    }

    private double side(int position, int side) {
        Box box = boxes[order[position]];
        return side < 2 ? (side == 0 ? box.left() : box.right()) : (side == 2 ? box.bottom() : box.top());
    }
}
