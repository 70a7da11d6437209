#pragma once

#include "convert.h"

#include <BRep_Builder.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

namespace amalgam {

// Rebuilds a face, or a solid of one shell, with more holes in its faces and with new faces. It intersects nothing.
class FaceSplicer {
public:
    explicit FaceSplicer(const TopoDS_Shape &original)
        : body(original), faces(partsOf(original, TopAbs_FACE)), holes(faces.Extent()) {}

    // The wire runs as it must in the face's forward orientation.
    void addHole(int face, const TopoDS_Shape &wire) { holes[face].Append(wire); }

    void add(const TopoDS_Shape &face) { added.Append(face); }

    TopoDS_Shape shape() const {
        if (body.ShapeType() == TopAbs_FACE || added.IsEmpty()) {
            return body.ShapeType() == TopAbs_FACE ? withHoles(0) : body;
        }
        const BRep_Builder builder;
        TopoDS_Shell shell;
        builder.MakeShell(shell);
        for (int i = 0; i < faces.Extent(); i++) {
            builder.Add(shell, withHoles(i));
        }
        for (const TopoDS_Shape &face : added) {
            builder.Add(shell, face);
        }
        shell.Closed(true);
        TopoDS_Solid solid;
        builder.MakeSolid(solid);
        builder.Add(solid, shell);
        return solid;
    }

    const TopoDS_Shape body;
    const TopTools_IndexedMapOfShape faces;

private:
    TopoDS_Shape withHoles(int index) const {
        const TopoDS_Shape &face = faces(index + 1);
        if (holes[index].IsEmpty()) {
            return face;
        }
        const TopoDS_Shape forward = face.Oriented(TopAbs_FORWARD);
        TopoDS_Shape result = forward.EmptyCopied();
        for (TopoDS_Iterator wire(forward); wire.More(); wire.Next()) {
            BRep_Builder().Add(result, wire.Value());
        }
        for (const TopoDS_Shape &hole : holes[index]) {
            BRep_Builder().Add(result, hole);
        }
        return result.Oriented(face.Orientation());
    }

    std::vector<TopTools_ListOfShape> holes;
    TopTools_ListOfShape added;
};

} // namespace amalgam
