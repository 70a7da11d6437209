package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.script.Export;
import amalgam.internal.shape.ShapeValue;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of the page's tree: an export, or something in it that is not empty.
 *
 * @param id the same after a rebuild, as long as the names on the way to it are
 * @param path what {@link Shape#member} finds it by; empty for the export itself
 * @param shape where it stands, with the colour and material that it inherits
 */
record TreeRow(Export export, String id, String name, List<String> path, ShapeValue shape, List<TreeRow> members) {
    static List<TreeRow> of(List<Export> exports) {
        return exports.stream()
                .map(export -> of(export, step(export.name()), export.name(), List.of(), export.shape()))
                .toList();
    }

    /** Each member before those that it holds. */
    static Stream<TreeRow> all(List<TreeRow> members) {
        return members.stream().flatMap(member -> Stream.concat(Stream.of(member), all(member.members)));
    }

    static TreeRow find(List<TreeRow> members, String id) {
        for (TreeRow member : members) {
            if (id.equals(member.id)) {
                return member;
            }
            if (id.startsWith(member.id + "/")) {
                return find(member.members, id);
            }
        }
        throw new AmalgamException("the model no longer has the member " + id + "; choose again");
    }

    /** The id of one of its members. */
    String idOf(String address) {
        return id + step(address);
    }

    private static TreeRow of(Export export, String id, String name, List<String> path, ShapeValue shape) {
        List<String> addresses = shape.addresses();
        List<Shape> placed = shape.getMembers();
        List<TreeRow> members = new ArrayList<>();
        for (int i = 0; i < addresses.size(); i++) {
            if (!placed.get(i).isEmpty()) {
                String address = addresses.get(i);
                members.add(of(
                        export,
                        id + step(address),
                        address,
                        Stream.concat(path.stream(), Stream.of(address)).toList(),
                        ShapeValue.of(placed.get(i))));
            }
        }
        return new TreeRow(export, id, name, path, shape, members);
    }

    private static String step(String name) {
        return "/" + name.replace("%", "%25").replace("/", "%2F");
    }
}
