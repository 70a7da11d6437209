// The structure and lifetime of shapes, and their transforms.
#include "binding/topology.h"

#include "convert.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepTools.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Standard_Version.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_GTrsf.hxx>

namespace amalgam {

void start() {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    // Some algorithms bypass the messenger.
    std::cout.rdbuf(nullptr);
    std::cerr.rdbuf(nullptr);
}

const char *version() { return OCC_VERSION_COMPLETE; }

void release(Id shape) { delete &shapeOf(shape); }

int typeOf(Id shape) { return shapeOf(shape).ShapeType(); }

Ids parts(Id shape, int type) {
    const auto found = partsOf(shapeOf(shape), static_cast<TopAbs_ShapeEnum>(type));
    Ids ids;
    for (int i = 1; i <= found.Extent(); i++) {
        ids.push_back(keep(found(i)));
    }
    return ids;
}

int countParts(Id shape, int type) { return partsOf(shapeOf(shape), static_cast<TopAbs_ShapeEnum>(type)).Extent(); }

Ids children(Id shape) {
    Ids ids;
    for (TopoDS_Iterator child(shapeOf(shape)); child.More(); child.Next()) {
        ids.push_back(keep(child.Value()));
    }
    return ids;
}

Id compound(const Ids &shapes) {
    BRep_Builder builder;
    TopoDS_Compound group;
    builder.MakeCompound(group);
    for (Id shape : shapes) {
        builder.Add(group, shapeOf(shape));
    }
    return keep(group);
}

Id transformed(Id shape, const Numbers &m) {
    gp_Trsf move;
    move.SetValues(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], m[9], m[10], m[11]);
    // The geometry itself moves: offsets and sweeps mishandle shapes that merely carry a location.
    // The wrapper is for a lone face, which a mirror would otherwise leave facing the wrong way.
    TopoDS_Compound wrapper;
    BRep_Builder().MakeCompound(wrapper);
    BRep_Builder().Add(wrapper, shapeOf(shape));
    return keep(TopoDS_Iterator(BRepBuilderAPI_Transform(wrapper, move, true).Shape()).Value());
}

Id stretched(Id shape, const Numbers &m) {
    const gp_GTrsf stretch({m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]}, {m[3], m[7], m[11]});
    return keep(BRepBuilderAPI_GTransform(copyOf(shape), stretch, true).Shape());
}

Id reversed(Id shape) { return keep(shapeOf(shape).Reversed()); }

Id outerWire(Id face) { return keep(BRepTools::OuterWire(TopoDS::Face(shapeOf(face)))); }

Ids edgesInOrder(Id wire) {
    Ids ids;
    for (BRepTools_WireExplorer edge(TopoDS::Wire(shapeOf(wire))); edge.More(); edge.Next()) {
        ids.push_back(keep(edge.Current()));
    }
    return ids;
}

Indices facesByEdge(Id solid) {
    const auto edges = partsOf(shapeOf(solid), TopAbs_EDGE);
    const auto faces = partsOf(shapeOf(solid), TopAbs_FACE);
    Indices pairs(2 * edges.Extent(), -1);
    for (int face = 0; face < faces.Extent(); face++) {
        const auto bounding = partsOf(faces(face + 1), TopAbs_EDGE);
        for (int i = 1; i <= bounding.Extent(); i++) {
            const int first = 2 * (edges.FindIndex(bounding(i)) - 1);
            pairs[pairs[first] < 0 ? first : first + 1] = face;
        }
    }
    return pairs;
}

bool isSeam(Id edge, Id face) {
    return BRepTools::IsReallyClosed(TopoDS::Edge(shapeOf(edge)), TopoDS::Face(shapeOf(face)));
}

bool isDegenerate(Id edge) { return BRep_Tool::Degenerated(TopoDS::Edge(shapeOf(edge))); }

} // namespace amalgam
