#include "algorithms/face_meshing.h"

#include "algorithms/delaunay.h"
#include "algorithms/grid_splitter.h"
#include "algorithms/outline_meshing.h"
#include "algorithms/polyline_ends.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepMesh_ConeRangeSplitter.hxx>
#include <BRepMesh_Context.hxx>
#include <BRepMesh_CustomBaseMeshAlgo.hxx>
#include <BRepMesh_CustomDelaunayBaseMeshAlgo.hxx>
#include <BRepMesh_CylinderRangeSplitter.hxx>
#include <BRepMesh_DelaunayDeflectionControlMeshAlgo.hxx>
#include <BRepMesh_DelaunayNodeInsertionMeshAlgo.hxx>
#include <BRepMesh_FaceDiscret.hxx>
#include <BRepMesh_MeshAlgoFactory.hxx>
#include <BRepMesh_ModelBuilder.hxx>
#include <BRepMesh_ModelHealer.hxx>
#include <BRepMesh_ModelPreProcessor.hxx>
#include <BRepMesh_ShapeTool.hxx>
#include <BRepMesh_SphereRangeSplitter.hxx>
#include <BRepMesh_TorusRangeSplitter.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box2d.hxx>
#include <IMeshData_Edge.hxx>
#include <IMeshData_Face.hxx>
#include <IMeshData_Model.hxx>
#include <IMeshData_PCurve.hxx>
#include <IMeshData_Wire.hxx>
#include <Poly_Polygon3D.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

namespace amalgam {
namespace {

// Twice the area within a face's polylines, in its parameters.
double outlinedArea(const IMeshData::IFaceHandle &face) {
    double area = 0;
    for (int w = 0; w < face->WiresNb(); w++) {
        const auto &wire = face->GetWire(w);
        for (int e = 0; e < wire->EdgesNb(); e++) {
            const TopAbs_Orientation way = wire->GetEdgeOrientation(e);
            const auto &curve = wire->GetEdge(e)->GetPCurve(face.get(), way);
            for (int i = 1; i < curve->ParametersNb() && way <= TopAbs_REVERSED; i++) {
                area += (curve->GetPoint(i - 1).XY() ^ curve->GetPoint(i).XY()) * (way == TopAbs_FORWARD ? 1 : -1);
            }
        }
    }
    return std::abs(area);
}

// Whether the triangles cover the face once.
bool isCovered(const IMeshData::IFaceHandle &face) {
    TopLoc_Location location;
    const auto mesh = BRep_Tool::Triangulation(face->GetFace(), location);
    double area = 0;
    for (int i = 1; !mesh.IsNull() && i <= mesh->NbTriangles(); i++) {
        int a, b, c;
        mesh->Triangle(i).Get(a, b, c);
        area += std::abs((mesh->UVNode(b).XY() - mesh->UVNode(a).XY()) ^ (mesh->UVNode(c).XY() - mesh->UVNode(a).XY()));
    }
    return std::abs(area - outlinedArea(face)) < tolerance::COVERAGE * area;
}

// Hands OCCT our triangulation of a face's points, which it then trims to the face's edges.
class DelaunayBase : public BRepMesh_CustomBaseMeshAlgo {
protected:
    void buildBaseTriangulation() override {
        BRepMesh_DataStructureOfDelaun &mesh = *getStructure();
        Bnd_Box2d box;
        for (int i = 1; i <= mesh.NbNodes(); i++) {
            box.Add(gp_Pnt2d(mesh.GetNode(i).Coord()));
        }
        box.Enlarge(0.1 * std::sqrt(box.SquareExtent()));
        double left, bottom, right, top;
        box.Get(left, bottom, right, top);
        for (const gp_XY &corner : {gp_XY(left, bottom), gp_XY(right, bottom), gp_XY(right, top), gp_XY(left, top)}) {
            mesh.AddNode(BRepMesh_Vertex(corner.X(), corner.Y(), BRepMesh_Free), true);
        }
        Numbers points;
        for (int i = 1; i <= mesh.NbNodes(); i++) {
            points.insert(points.end(), {mesh.GetNode(i).Coord().X(), mesh.GetNode(i).Coord().Y()});
        }
        const Indices corners = delaunay(points);
        require(!corners.empty(), "two points of a face coincide");
        for (std::size_t first = 0; first < corners.size(); first += 3) {
            int sides[3];
            bool forward[3];
            for (int i = 0; i < 3; i++) {
                const int side =
                    mesh.AddLink({corners[first + i] + 1, corners[first + (i + 1) % 3] + 1, BRepMesh_Free});
                sides[i] = std::abs(side);
                forward[i] = side > 0;
            }
            mesh.AddElement({sides, forward, BRepMesh_Free});
        }
    }
};

template <class Splitter, template <class, class> class Algorithm = BRepMesh_DelaunayNodeInsertionMeshAlgo>
Handle(IMeshTools_MeshAlgo) onDelaunayBase() {
    auto *algorithm = new Algorithm<Splitter, BRepMesh_CustomDelaunayBaseMeshAlgo<DelaunayBase>>;
    algorithm->SetPreProcessSurfaceNodes(true);
    return algorithm;
}

Handle(IMeshTools_MeshAlgo) quickAlgorithm(GeomAbs_SurfaceType surface) {
    switch (surface) {
    case GeomAbs_Plane:
        return onDelaunayBase<BRepMesh_DefaultRangeSplitter>();
    case GeomAbs_Cylinder:
        return onDelaunayBase<BRepMesh_CylinderRangeSplitter>();
    case GeomAbs_Cone:
        return onDelaunayBase<BRepMesh_ConeRangeSplitter>();
    case GeomAbs_Sphere:
        return onDelaunayBase<BRepMesh_SphereRangeSplitter>();
    case GeomAbs_Torus:
        return onDelaunayBase<BRepMesh_TorusRangeSplitter>();
    default:
        return onDelaunayBase<GridSplitter, BRepMesh_DelaunayDeflectionControlMeshAlgo>();
    }
}

// Each algorithm catches its own failures, and then leaves the face without triangles.
class FaceMesher : public IMeshTools_MeshAlgo {
public:
    explicit FaceMesher(GeomAbs_SurfaceType surface) : surface(surface) {}

    void Perform(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &parameters,
                 const Message_ProgressRange &) override {
        if (meshByOutline(face, parameters)) {
            return;
        }
        quickAlgorithm(surface)->Perform(face, parameters, {});
        if (isCovered(face)) {
            return;
        }
        face->UnsetStatus(IMeshData_Failure);
        BRep_Builder().UpdateFace(face->GetFace(), Handle(Poly_Triangulation)());
        BRepMesh_MeshAlgoFactory().GetAlgo(surface, parameters)->Perform(face, parameters, {});
    }

private:
    const GeomAbs_SurfaceType surface;
};

class FaceMeshers : public IMeshTools_MeshAlgoFactory {
public:
    Handle(IMeshTools_MeshAlgo) GetAlgo(GeomAbs_SurfaceType surface, const IMeshTools_Parameters &) const override {
        return new FaceMesher(surface);
    }
};

// The kernel finds a face's outer wire by its area, from so few points that the sign can be wrong. It then gives the
// face no wires at all.
class WireRestoringBuilder : public BRepMesh_ModelBuilder {
protected:
    Handle(IMeshData_Model)
        performInternal(const TopoDS_Shape &shape, const IMeshTools_Parameters &parameters) override {
        const auto model = BRepMesh_ModelBuilder::performInternal(shape, parameters);
        TopTools_IndexedMapOfShape edges;
        for (int f = 0; !model.IsNull() && f < model->FacesNb(); f++) {
            if (model->GetFace(f)->WiresNb() == 0) {
                for (int e = edges.Extent(); e < model->EdgesNb(); e++) {
                    edges.Add(model->GetEdge(e)->GetEdge());
                }
                addWires(*model, edges, *model->GetFace(f));
            }
        }
        return model;
    }

private:
    static void addWires(const IMeshData_Model &model, const TopTools_IndexedMapOfShape &edges, IMeshData_Face &face) {
        for (TopExp_Explorer each(face.GetFace(), TopAbs_WIRE); each.More(); each.Next()) {
            const auto &wire = face.AddWire(TopoDS::Wire(each.Current()));
            for (BRepTools_WireExplorer next(wire->GetWire(), face.GetFace()); next.More(); next.Next()) {
                const auto &edge = model.GetEdge(edges.FindIndex(next.Current()) - 1);
                edge->AddPCurve(&face, next.Current().Orientation());
                wire->AddEdge(edge.get(), next.Current().Orientation());
            }
            face.UnsetStatus(IMeshData_Failure);
        }
    }
};

// The polylines of two tangent edges can cross however fine they are. The kernel would then leave out the whole face,
// though meshing it leaves a sliver open at worst.
class LenientHealer : public BRepMesh_ModelHealer {
public:
    explicit LenientHealer(bool quick) : quick(quick) {}

protected:
    Standard_Boolean performInternal(const Handle(IMeshData_Model) & model, const IMeshTools_Parameters &parameters,
                                     const Message_ProgressRange &range) override {
        // A face that has failed is not searched for crossings.
        std::vector<IMeshData::IFaceHandle> spared;
        for (int f = 0; quick && f < model->FacesNb(); f++) {
            if (isSeldomCrossed(*model->GetFace(f))) {
                spared.push_back(model->GetFace(f));
                spared.back()->SetStatus(IMeshData_Failure);
            }
        }
        const bool done = BRepMesh_ModelHealer::performInternal(model, parameters, range);
        for (const auto &face : spared) {
            face->UnsetStatus(IMeshData_Failure);
        }
        for (int e = 0; e < model->EdgesNb(); e++) {
            trimOvershoots(*model->GetEdge(e));
        }
        for (int f = 0; f < model->FacesNb(); f++) {
            const auto &face = model->GetFace(f);
            if (face->IsSet(IMeshData_SelfIntersectingWire)) {
                face->UnsetStatus(IMeshData_Failure);
                for (int w = 0; w < face->WiresNb(); w++) {
                    face->GetWire(w)->UnsetStatus(IMeshData_SelfIntersectingWire);
                }
            }
        }
        return done;
    }

private:
    static constexpr int MANY_HOLES = 20;

    // The search costs more than all the rest on the facets of an imported mesh, on a perforated sheet or tube, and in
    // the holes themselves.
    static bool isSeldomCrossed(const IMeshData_Face &face) {
        if (face.IsSet(IMeshData_Failure) || face.WiresNb() == 0 || face.GetSurface()->GetType() > GeomAbs_Cylinder) {
            return false;
        }
        const auto &wire = face.GetWire(0);
        bool straight = face.WiresNb() == 1;
        for (int e = 0; straight && e < wire->EdgesNb(); e++) {
            straight = isStraightOn(face, *wire->GetEdge(e));
        }
        return straight || face.WiresNb() > MANY_HOLES;
    }

    // A circle on a cylinder is straight in its parameters.
    static bool isStraightOn(const IMeshData_Face &face, const IMeshData_Edge &edge) {
        return edge.GetCurve()->ParametersNb() == 2 || (face.GetSurface()->GetType() == GeomAbs_Cylinder &&
                                                        BRepAdaptor_Curve(edge.GetEdge()).GetType() == GeomAbs_Circle);
    }

    const bool quick;
};

// The kernel adds nodes to the straight seam of a cone, and tells the seam's two sides apart at the start of their
// lines in the face's parameters. That start is at infinity, so the least slant swaps the sides, and the face gets no
// mesh. Such nodes are put back between the ends of their side.
class SeamMendingPreProcessor : public BRepMesh_ModelPreProcessor {
protected:
    Standard_Boolean performInternal(const Handle(IMeshData_Model) & model, const IMeshTools_Parameters &parameters,
                                     const Message_ProgressRange &range) override {
        std::vector<IMeshData::IPCurveHandle> straight;
        for (int e = 0; e < model->EdgesNb(); e++) {
            for (int c = 0; c < model->GetEdge(e)->PCurvesNb(); c++) {
                const auto &curve = model->GetEdge(e)->GetPCurve(c);
                if (curve->ParametersNb() == 2 && curve->GetFace()->GetSurface()->GetType() == GeomAbs_Cone) {
                    straight.push_back(curve);
                }
            }
        }
        const bool done = BRepMesh_ModelPreProcessor::performInternal(model, parameters, range);
        for (const auto &curve : straight) {
            straighten(*curve);
        }
        return done;
    }

private:
    static void straighten(IMeshData_PCurve &curve) {
        const int last = curve.ParametersNb() - 1;
        const gp_XY start = curve.GetPoint(0).XY(), run = curve.GetPoint(last).XY() - start;
        for (int i = 1; i < last; i++) {
            if (std::abs(curve.GetPoint(i).X() - start.X()) > M_PI) {
                const double from = curve.GetParameter(0);
                curve.GetPoint(i) = start + run * ((curve.GetParameter(i) - from) / (curve.GetParameter(last) - from));
            }
        }
    }
};

// Records on each edge which nodes lie along it. The kernel's own last stage also measures every triangle against its
// surface, for a figure that nothing here reads.
class PolylineRecorder : public IMeshTools_ModelAlgo {
protected:
    Standard_Boolean performInternal(const Handle(IMeshData_Model) & model, const IMeshTools_Parameters &,
                                     const Message_ProgressRange &) override {
        for (int e = 0; e < model->EdgesNb(); e++) {
            const IMeshData_Edge &edge = *model->GetEdge(e);
            if (edge.GetCurve()->ParametersNb() > 0) {
                edge.IsFree() ? recordPoints(edge) : recordNodes(edge);
            }
        }
        return true;
    }

private:
    static void recordPoints(const IMeshData_Edge &edge) {
        NCollection_Array1<gp_Pnt> points(1, edge.GetCurve()->ParametersNb());
        for (int i = 0; i < points.Length(); i++) {
            points.SetValue(i + 1, edge.GetCurve()->GetPoint(i));
        }
        const Handle(Poly_Polygon3D) polyline = new Poly_Polygon3D(points);
        BRepMesh_ShapeTool::UpdateEdge(edge.GetEdge(), polyline);
    }

    static void recordNodes(const IMeshData_Edge &edge) {
        for (int c = 0; c < edge.PCurvesNb(); c++) {
            const IMeshData::IFacePtr face = edge.GetPCurve(c)->GetFace();
            TopLoc_Location location;
            const auto mesh = BRep_Tool::Triangulation(face->GetFace(), location);
            if (mesh.IsNull() || face->IsSet(IMeshData_Failure)) {
                continue;
            }
            // A seam has a curve on each side of its face, and the second replaces the record with one of both.
            int first = 0;
            while (edge.GetPCurve(first)->GetFace() != face) {
                first++;
            }
            const auto nodes = nodesAlong(*edge.GetPCurve(c));
            if (first == c) {
                BRepMesh_ShapeTool::UpdateEdge(edge.GetEdge(), nodes, mesh, location);
            } else {
                BRepMesh_ShapeTool::UpdateEdge(edge.GetEdge(), nodesAlong(*edge.GetPCurve(first)), nodes, mesh,
                                               location);
            }
        }
    }

    static Handle(Poly_PolygonOnTriangulation) nodesAlong(IMeshData_PCurve &curve) {
        const Handle(Poly_PolygonOnTriangulation) nodes = new Poly_PolygonOnTriangulation(curve.ParametersNb(), true);
        for (int i = 0; i < curve.ParametersNb(); i++) {
            nodes->SetNode(i + 1, curve.GetIndex(i));
            nodes->SetParameter(i + 1, curve.GetParameter(i));
        }
        return nodes;
    }
};

} // namespace

Handle(IMeshTools_Context) meshingContext(bool quick) {
    const Handle(IMeshTools_Context) context = new BRepMesh_Context(IMeshTools_MeshAlgoType_Watson);
    context->SetModelBuilder(new WireRestoringBuilder);
    context->SetModelHealer(new LenientHealer(quick));
    context->SetPreProcessor(new SeamMendingPreProcessor);
    if (quick) {
        context->SetFaceDiscret(new BRepMesh_FaceDiscret(new FaceMeshers));
        context->SetPostProcessor(new PolylineRecorder);
    }
    return context;
}

} // namespace amalgam
