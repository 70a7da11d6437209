package amalgam.internal.format.threemf;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.format.threemf.SlicerProject.Role;
import amalgam.internal.format.threemf.SlicerProject.Volume;
import amalgam.internal.math.Affine;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshBuilder;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a 3MF package builds, as a slicer would print it. */
public final class ThreeMfReader {
    private static final String PATH = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06 path";

    /** An object, under the part of its placement that is no rigid move and so goes into its points. */
    private record Variant(String part, String id, Affine map) {}

    private final SourceFile source;
    private final Archive archive;
    private final MeshImport meshes;
    private final MeshElements elements = new MeshElements();
    private final SlicerProject project;
    private final String rootPart;
    private final Map<String, ModelFile> parts = new HashMap<>();
    private final Map<Variant, Item> made = new HashMap<>();

    private ThreeMfReader(SourceFile source, Archive archive, boolean allowOpen) {
        this.source = source;
        this.archive = archive;
        meshes = new MeshImport(source, allowOpen);
        project = new SlicerProject(archive);
        rootPart = Archive.key(archive.part("_rels/.rels").stream()
                .flatMap(relations -> relations.all("Relationship").stream())
                .filter(relation -> relation.get("Type", "").endsWith("/3dmodel"))
                .map(relation -> relation.get("Target", ""))
                .findFirst()
                .orElse("3D/3dmodel.model"));
    }

    public static Item read(SourceFile source, boolean allowOpen) {
        return Archive.read(source, archive -> new ThreeMfReader(source, archive, allowOpen).build());
    }

    private Item build() {
        return Item.group(ModelFile.within(part(rootPart).root, "build", "item").stream()
                .map(item -> placed(item, rootPart, Affine.IDENTITY, 0))
                .filter(item -> !item.isEmpty())
                .toList());
    }

    private ModelFile part(String path) {
        return parts.computeIfAbsent(
                path,
                key -> new ModelFile(
                        archive.model(path, elements)
                                .orElseThrow(() ->
                                        SourceFile.damaged("its package lacks the model " + SourceFile.quoted(path))),
                        elements));
    }

    private Item placed(XmlTree.Element placement, String part, Affine outer, int depth) {
        if (depth > Item.MAX_DEPTH) {
            throw SourceFile.damaged("an object holds itself, or is nested more than " + Item.MAX_DEPTH + " deep");
        }
        Affine map = outer.after(part(part).transform(placement));
        Optional<Location> rigid = map.rigid(MeshImport.RIGID);
        Variant variant = new Variant(
                placement.get(PATH) == null ? part : Archive.key(placement.get(PATH)),
                usedBy(placement),
                rigid.isPresent() ? Affine.IDENTITY : new Affine(map.x(), map.y(), map.z(), Vector.ZERO));
        if (!made.containsKey(variant)) {
            made.put(variant, object(variant, depth));
        }
        if (made.size() > Item.MAX_PLACED) {
            throw SourceFile.tooMany("placed parts", Item.MAX_PLACED);
        }
        return made.get(variant).moved(rigid.orElse(Location.at(map.origin())));
    }

    private Item object(Variant variant, int depth) {
        ModelFile part = part(variant.part);
        XmlTree.Element object = part.object(variant.id);
        String id = variant.part.equals(rootPart) ? variant.id : "";
        if (List.of("support", "solidsupport").contains(object.get("type", ""))) {
            source.warn("left out its supports");
            return Item.of(List.of());
        }
        Map<Role, List<Item>> members = new EnumMap<>(Role.class);
        Stream.of(Role.values()).forEach(role -> members.put(role, new ArrayList<>()));
        object.all("mesh")
                .forEach(mesh -> addMesh(
                        part.mesh(mesh, variant.map),
                        project.runs(id),
                        (first, last) -> part.color(object, mesh, first, last),
                        members));
        List<XmlTree.Element> components = ModelFile.within(object, "components", "component");
        for (int i = 0; i < components.size(); i++) {
            Optional<Volume> volume = project.component(id, i, usedBy(components.get(i)));
            Role role = volume.map(Volume::role).orElse(Role.MATERIAL);
            if (role != Role.SETTING) {
                members.get(role)
                        .add(placed(components.get(i), variant.part, variant.map, depth + 1)
                                .labelled(volume.map(Volume::name).orElse(null), null));
            }
        }
        return Item.group(members.get(Role.MATERIAL).stream()
                        .map(member -> MeshImport.cut(member, members.get(Role.NEGATIVE)))
                        .filter(member -> !member.isEmpty())
                        .toList())
                .labelled(object.get("name"), part.color(object))
                .labelled(project.name(id), null);
    }

    private void addMesh(
            Mesh mesh,
            List<Volume> runs,
            BiFunction<Integer, Integer, Color> colorOfRun,
            Map<Role, List<Item>> members) {
        if (runs.isEmpty()) {
            members.get(Role.MATERIAL).add(meshes.item(MeshBuilder.welded(mesh)));
        }
        for (Volume run : runs) {
            int first = ModelFile.index(run.notes(), "firstid", mesh.triangleCount());
            int last = ModelFile.index(run.notes(), "lastid", mesh.triangleCount());
            if (run.role() != Role.SETTING && last >= first) {
                Mesh own = mesh.only(IntStream.rangeClosed(first, last).toArray());
                members.get(run.role())
                        .add(meshes.item(MeshBuilder.welded(own)).labelled(run.name(), colorOfRun.apply(first, last)));
            }
        }
    }

    private static String usedBy(XmlTree.Element placement) {
        return placement.get("objectid", "").strip();
    }
}
