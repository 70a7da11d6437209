// The triangles that can hide an edge in hidden-line removal, each with its deviation from the true surface.
#include "algorithms/occluders.h"

#include "algorithms/face_meshing.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>
#include <set>

namespace amalgam {

namespace {

// The corners of a flat face with three straight sides, which needs no mesher; otherwise nothing.
Numbers plainTriangle(const TopoDS_Face &face) {
    int sides = 0;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (++sides > 3 || BRep_Tool::Degenerated(TopoDS::Edge(edge.Current())) ||
            BRepAdaptor_Curve(TopoDS::Edge(edge.Current())).GetType() != GeomAbs_Line) {
            return {};
        }
    }
    Numbers corners;
    const auto vertices = partsOf(face, TopAbs_VERTEX);
    for (int i = 1; vertices.Extent() == 3 && i <= 3; i++) {
        append(corners, BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
    }
    return corners;
}

// A boolean leaves a loose vertex where a surface just touches a face, and the mesher then finds no outline.
TopoDS_Shape wiresOnly(const TopoDS_Shape &face) {
    TopoDS_Shape bare = face.EmptyCopied();
    for (TopExp_Explorer wire(face, TopAbs_WIRE); wire.More(); wire.Next()) {
        BRep_Builder().Add(bare, wire.Current());
    }
    return bare;
}

Handle(Poly_Triangulation) meshOf(const TopoDS_Face &face) {
    TopLoc_Location location;
    return BRep_Tool::Triangulation(face, location);
}

// Whether the triangles cover the face: none may have an open side except along an edge.
bool isCovered(const TopoDS_Face &face) {
    TopLoc_Location location;
    const Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, location);
    if (mesh.IsNull()) {
        return false;
    }
    std::set<std::pair<int, int>> open;
    for (int i = 1; i <= mesh->NbTriangles(); i++) {
        for (int corner = 1; corner <= 3; corner++) {
            const auto [side, first] =
                open.insert(std::minmax(mesh->Triangle(i)(corner), mesh->Triangle(i)(corner % 3 + 1)));
            if (!first) {
                open.erase(side);
            }
        }
    }
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        const auto nodes = BRep_Tool::PolygonOnTriangulation(TopoDS::Edge(edge.Current()), mesh, location);
        for (int i = 1; !nodes.IsNull() && i < nodes->NbNodes(); i++) {
            open.erase(std::minmax(nodes->Node(i), nodes->Node(i + 1)));
        }
    }
    return open.empty();
}

TopoDS_Shape meshedCopy(const TopoDS_Shape &shape, bool quick, double deflection, double angle) {
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(shape).Shape();
    BRepMesh_IncrementalMesh mesher;
    IMeshTools_Parameters &parameters = mesher.ChangeParameters();
    parameters.Deflection = deflection;
    parameters.DeflectionInterior = 4 * deflection;
    parameters.Angle = angle;
    parameters.AngleInterior = angle;
    parameters.InParallel = true;
    mesher.SetShape(copy);
    mesher.Perform(meshingContext(quick));
    return copy;
}

} // namespace

Id faceted(Id shape, double deflection, double angle) {
    BRep_Builder builder;
    TopoDS_Compound all;
    TopoDS_Compound hard;
    builder.MakeCompound(all);
    builder.MakeCompound(hard);
    for (TopExp_Explorer face(shapeOf(shape), TopAbs_FACE); face.More(); face.Next()) {
        builder.Add(plainTriangle(TopoDS::Face(face.Current())).empty() ? hard : all, wiresOnly(face.Current()));
    }
    const TopoDS_Shape meshed = meshedCopy(hard, true, deflection, angle);
    for (TopExp_Explorer each(meshed, TopAbs_FACE); each.More(); each.Next()) {
        TopoDS_Face face = TopoDS::Face(each.Current());
        if (!isCovered(face)) {
            const TopoDS_Face again = TopoDS::Face(meshedCopy(face, false, deflection, angle));
            face = isCovered(again) || meshOf(face).IsNull() ? again : face;
        }
        builder.Add(all, face);
    }
    return keep(all);
}

int countUnfaceted(Id faceted) {
    int count = 0;
    for (TopExp_Explorer each(shapeOf(faceted), TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face &face = TopoDS::Face(each.Current());
        count += meshOf(face).IsNull() && plainTriangle(face).empty() ? 1 : 0;
    }
    return count;
}

Numbers facets(Id faceted) {
    Numbers all;
    for (TopExp_Explorer each(shapeOf(faceted), TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face &face = TopoDS::Face(each.Current());
        const Numbers corners = plainTriangle(face);
        if (!corners.empty()) {
            all.insert(all.end(), corners.begin(), corners.end());
            all.push_back(0);
            continue;
        }
        TopLoc_Location location;
        const Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, location);
        const BRepAdaptor_Surface surface(face, false);
        for (int i = 1; !mesh.IsNull() && i <= mesh->NbTriangles(); i++) {
            const Poly_Triangle &triangle = mesh->Triangle(i);
            gp_XYZ points[3];
            for (int corner = 0; corner < 3; corner++) {
                points[corner] = mesh->Node(triangle(corner + 1)).Transformed(location).XYZ();
                append(all, points[corner]);
            }
            const gp_XYZ normal = (points[1] - points[0]).Crossed(points[2] - points[0]);
            double deviation = 0;
            for (int side = 1; side <= 3 && surface.GetType() != GeomAbs_Plane; side++) {
                const gp_XY uv = (mesh->UVNode(triangle(side)).XY() + mesh->UVNode(triangle(side % 3 + 1)).XY()) / 2;
                deviation =
                    std::max(deviation, std::abs((surface.Value(uv.X(), uv.Y()).XYZ() - points[0]).Dot(normal)));
            }
            all.push_back(deviation / std::max(normal.Modulus(), tolerance::MIN_DIVISOR));
        }
    }
    return all;
}

} // namespace amalgam
