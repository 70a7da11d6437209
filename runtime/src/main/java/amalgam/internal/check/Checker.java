package amalgam.internal.check;

import amalgam.internal.check.Engagement.Fitted;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.graph.Node;
import amalgam.internal.hardware.Bought;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Motion;
import amalgam.internal.shape.Printing;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.Rule;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Printer;
import amalgam.internal.support.Sha256;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies the rules to what a script exports. */
public final class Checker {
    private final Export export;
    private final Printer printer;
    private final List<Member> members;
    private final List<Finding> findings = new ArrayList<>();

    private Checker(Export export, Printer printer) {
        this.export = export;
        this.printer = printer;
        members = Member.root(export.shape()).all();
    }

    /** Those that are waived too. A printed part that occurs several times is judged once, by itself if it is exported so. */
    public static List<Finding> findings(List<Export> exports, Printer printer) {
        Set<String> judged = new HashSet<>();
        List<Checker> checkers =
                exports.stream().map(export -> new Checker(export, printer)).toList();
        checkers.stream()
                .sorted(Comparator.comparing(checker -> checker.export.shape().isGroup()))
                .forEach(checker -> Node.attempt("checking", checker.export.line(), () -> checker.check(judged)));
        return checkers.stream().flatMap(checker -> checker.findings.stream()).toList();
    }

    /** Whether the rules for printed parts apply to anything in it. */
    static boolean holdsPrint(Export export) {
        Checker checker = new Checker(export, Printer.DEFAULT);
        return checker.members.stream().anyMatch(member -> checker.printing(member) != null);
    }

    private List<Finding> check(Set<String> judged) {
        for (Member member : members) {
            Printing printing = printing(member);
            String part = printing == null ? null : key(member, printing);
            if (part != null && judged.add(part)) {
                new PrintCheck(member.shape(), printing, printer, member.parent() == null)
                        .flaws()
                        .forEach(flaw -> add(List.of(member), flaw, part));
            }
        }
        if (export.shape().isGroup()) {
            checkAssembly();
        }
        return findings;
    }

    /** Null unless it is a print. An export is taken for one, as it stands, unless something says that it is not. */
    private Printing printing(Member member) {
        if (member.outwards().anyMatch(outer -> outer.bought() != null)
                || member.outwards()
                        .skip(1)
                        .anyMatch(outer -> outer.shape().label().printing() != null)) {
            return null;
        }
        Printing marked = member.shape().label().printing();
        boolean assumed =
                marked == null && member.parent() == null && members.stream().allMatch(Checker::mayBePrinted);
        Printing printing = assumed ? Printing.UPRIGHT : marked;
        return printing != null && Printable.hasSolid(Prints.withoutBought(member.shape())) ? printing : null;
    }

    /** A compound with named, bought or printed members is an assembly too, as an imported one is. */
    private static boolean mayBePrinted(Member member) {
        ShapeValue shape = member.shape();
        return Prints.mayBeFilament(shape.getMaterial())
                && !shape.isAssembly()
                && (member.parent() == null
                        || shape.getName() == null
                                && member.bought() == null
                                && shape.label().printing() == null);
    }

    /** Its geometry as it lies on the bed, and all else that its findings depend on. */
    private static String key(Member member, Printing printing) {
        List<Object> all = new ArrayList<>(List.of(printing.settings()));
        Stream.of(Rule.values()).forEach(rule -> all.add(member.waiver(rule)));
        for (ShapeValue leaf : member.shape().leaves()) {
            all.add(leaf.baseKey());
            Arrays.stream(printing.turn().multiply(leaf.getLocation()).toMatrix())
                    .forEach(number -> all.add(Numbers.text(number, 4)));
        }
        return Sha256.of(all.toString());
    }

    private void checkAssembly() {
        List<CheckedBody> bodies = CheckedBody.of(members);
        List<Fitted> holes = Fitted.of(members, true);
        List<Fitted> screws = Fitted.of(members, false);
        Set<Set<Member>> explained = new HashSet<>();
        screws.stream()
                .filter(screw -> screw.member().bought().kind() == Bought.Kind.SCREW)
                .forEach(screw -> new Engagement(screw, bodies).report(holes, screws, (pair, flaw) -> {
                    explained.add(Set.copyOf(pair));
                    add(pair, flaw, null);
                }));
        Interferences interferences = new Interferences();
        interferences.among(bodies).stream()
                .filter(clash -> !explained.contains(Set.copyOf(clash.members())))
                .forEach(clash -> add(clash.members(), interferences.flaw(clash), null));
        Map<Motion, List<Member>> motions = motions();
        motions.forEach((motion, moved) -> {
            Set<Member> above = moved.get(0).outwards().collect(Collectors.toSet());
            Set<Member> jointed = motions.values().stream()
                    .filter(others -> others.stream().noneMatch(above::contains))
                    .flatMap(List::stream)
                    .collect(Collectors.toSet());
            new JointSweep(interferences, bodies, motion, moved, jointed).report((pair, flaw) -> add(pair, flaw, null));
        });
    }

    /** With the members that each moves. */
    private Map<Motion, List<Member>> motions() {
        Map<Member, List<Member>> children = members.stream()
                .skip(1)
                .collect(Collectors.groupingBy(Member::parent, LinkedHashMap::new, Collectors.toList()));
        Map<Motion, List<Member>> motions = new LinkedHashMap<>();
        children.forEach((group, own) -> Motion.of(group.shape())
                .forEach(motion -> motions.put(
                        motion, motion.members().stream().map(own::get).toList())));
        return motions;
    }

    private void add(List<Member> blamed, Flaw flaw, String part) {
        List<String> paths = blamed.stream()
                .map(Member::path)
                .filter(path -> !path.isEmpty())
                .toList();
        Mesh mesh = flaw.triangles();
        float[] triangles = new float[3 * mesh.corners().length];
        for (int i = 0; i < triangles.length; i++) {
            triangles[i] = (float) mesh.points()[3 * mesh.corners()[i / 3] + i % 3];
        }
        findings.add(new Finding(
                export.name(),
                paths,
                flaw.rule(),
                flaw.error(),
                (paths.size() == 1 ? "in '" + paths.get(0) + "', " : "") + flaw.message(),
                flaw.at().toArray(),
                triangles,
                export.line(),
                blamed.stream()
                        .flatMap(member -> member.waiver(flaw.rule()).stream())
                        .findFirst()
                        .orElse(null),
                part));
    }
}
