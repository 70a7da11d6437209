#include "exchange/step_writing.h"

#include "algorithms/plain_geometry.h"
#include "convert.h"

#include <BRep_Builder.hxx>
#include <Interface_Static.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <Standard_Version.hxx>
#include <StepBasic_DerivedUnitElement.hxx>
#include <StepBasic_SiUnitAndMassUnit.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepShape_Face.hxx>
#include <StepVisual_MechanicalDesignGeometricPresentationRepresentation.hxx>
#include <StepVisual_StyledItem.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_MaterialTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_Ax3.hxx>

#include <map>
#include <set>
#include <sstream>

namespace amalgam {
namespace {

using Presentation = StepVisual_MechanicalDesignGeometricPresentationRepresentation;

// Red, green, blue, alpha, and the density: 0 if it is unknown, and negative without a material.
constexpr std::size_t LOOK = 5;

constexpr int MANY_HOLES = 20;

// Stands for a text, which Java puts in. The kernel's writer mangles all but short ASCII.
std::string slot(char kind, std::size_t index) { return std::string("@") + kind + std::to_string(index); }

Handle(TCollection_HAsciiString) text(const std::string &ascii) { return new TCollection_HAsciiString(ascii.c_str()); }

// The kernel measures the whole of a face for each edge that it first meets there, which takes time that grows with the
// square of a plate's holes. So those edges are met in the walls first.
void putIntricateFacesLast(const TopoDS_Shape &shape) {
    BRep_Builder builder;
    for (TopExp_Explorer each(shape, TopAbs_SHELL); each.More(); each.Next()) {
        TopoDS_Shape shell = each.Current();
        shell.Free(true);
        const auto faces = partsOf(shell, TopAbs_FACE);
        for (int i = 1; i <= faces.Extent(); i++) {
            if (faces(i).NbChildren() > MANY_HOLES) {
                builder.Remove(shell, faces(i));
                builder.Add(shell, faces(i));
            }
        }
    }
}

// Curves in the parameters of faces double a file. Readers rebuild them exactly for lines and circles on simple faces.
bool needsFaceCurves(const TopoDS_Shape &shape) { return !hasPlainGeometry(shape); }

void dress(const TDF_Label &product, const TopoDS_Shape &shape, const double *look, std::size_t index) {
    const Quantity_ColorRGBA color({look[0], look[1], look[2], Quantity_TOC_sRGB}, static_cast<float>(look[3]));
    const bool hasCurves = TopExp_Explorer(shape, TopAbs_EDGE, TopAbs_FACE).More();
    XCAFDoc_DocumentTool::ColorTool(product)->SetColor(product, color,
                                                       hasCurves ? XCAFDoc_ColorGen : XCAFDoc_ColorSurf);
    if (look[4] >= 0) {
        XCAFDoc_DocumentTool::MaterialTool(product)->SetMaterial(product, text(slot('M', index)), text(""), look[4],
                                                                 text("density"), text("POSITIVE_RATIO_MEASURE"));
    }
}

// The kernel numbers occurrences with a counter that is never reset, orders presentations by their address in memory,
// and gives densities in g^3 cm^2.
void mend(StepData_StepModel &model) {
    std::vector<Handle(Standard_Transient)> geometry;
    std::multimap<int, Handle(Presentation)> presentations;
    int occurrences = 0;
    for (int i = 1; i <= model.NbEntities(); i++) {
        const auto &entity = model.Value(i);
        if (const auto use = Handle(StepRepr_NextAssemblyUsageOccurrence)::DownCast(entity)) {
            use->SetId(text(std::to_string(++occurrences)));
        } else if (const auto power = Handle(StepBasic_DerivedUnitElement)::DownCast(entity)) {
            power->SetExponent(power->Unit()->IsKind(STANDARD_TYPE(StepBasic_SiUnitAndMassUnit)) ? 1 : -3);
        } else if (const auto presentation = Handle(Presentation)::DownCast(entity)) {
            const auto style = Handle(StepVisual_StyledItem)::DownCast(presentation->ItemsValue(1));
            presentations.emplace(model.Number(style->Item()), presentation);
        }
        if (presentations.empty()) {
            geometry.push_back(entity);
        }
    }
    if (presentations.size() > 1) {
        model.ClearEntities();
        for (const auto &entity : geometry) {
            model.AddEntity(entity);
        }
        for (const auto &[item, presentation] : presentations) {
            model.AddWithRefs(presentation);
        }
    }
}

// The kernel skips a face that it cannot translate, and still reports success.
void requireFaces(const StepData_StepModel &model, std::size_t expected) {
    std::size_t found = 0;
    for (int i = 1; i <= model.NbEntities(); i++) {
        found += model.Value(i)->IsKind(STANDARD_TYPE(StepShape_Face)) ? 1 : 0;
    }
    require(found >= expected, "a face cannot be translated");
}

Bytes written(const Handle(TDocStd_Document) & document, std::size_t faces) {
    STEPCAFControl_Writer writer;
    writer.SetLayerMode(false);
    writer.SetPropsMode(false);
    writer.SetSHUOMode(false);
    writer.SetDimTolMode(false);
#if OCC_VERSION_HEX >= 0x070900
    // OCCT 8.0.0 forgets these defaults, and then skips each cone that narrows along its axis.
    ShapeProcess::OperationsFlags preparations;
    preparations.set(ShapeProcess::Operation::SplitCommonVertex);
    preparations.set(ShapeProcess::Operation::DirectFaces);
    writer.SetShapeProcessFlags(preparations);
#endif
    require(writer.Transfer(document), "the shape cannot be translated");
    const auto model = writer.ChangeWriter().Model();
    requireFaces(*model, faces);
    mend(*model);
    StepData_StepWriter printer(model);
    printer.SendModel(Handle(StepData_Protocol)::DownCast(writer.Writer().WS()->Protocol()));
    std::ostringstream out;
    printer.Print(out);
    const std::string all = out.str();
    return {all.begin(), all.end()};
}

} // namespace

void startStepWriting() { STEPCAFControl_Controller::Init(); }

// A copy, so that it is a product of its own. With a location it would become an assembly; a bare vertex loses its
// name.
Id stepProduct(Id shape) {
    const TopoDS_Shape copy = copyOf(shape);
    putIntricateFacesLast(copy);
    if (copy.Location().IsIdentity() && copy.ShapeType() != TopAbs_VERTEX) {
        return keep(copy);
    }
    BRep_Builder builder;
    TopoDS_Compound wrapper;
    builder.MakeCompound(wrapper);
    builder.Add(wrapper, copy);
    return keep(wrapper);
}

Bytes stepBytes(const Ids &shapes, const Numbers &looks, const Indices &uses, const Numbers &placements) {
    const Handle(TDocStd_Document) document = new TDocStd_Document("MDTV-XCAF");
    const auto tool = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    std::vector<TDF_Label> products;
    bool faceCurves = false;
    std::set<const TopoDS_TShape *> faces;
    for (std::size_t i = 0; i < shapes.size(); i++) {
        products.push_back(tool->NewShape());
        if (shapes[i] != 0) {
            const TopoDS_Shape shape = shapeOf(shapes[i]);
            tool->SetShape(products[i], shape);
            dress(products[i], shape, &looks.at(LOOK * i), i);
            faceCurves = faceCurves || needsFaceCurves(shape);
            for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
                faces.insert(face.Current().TShape().get());
            }
        }
        TDataStd_Name::Set(products[i], slot('P', i).c_str());
    }
    for (std::size_t i = 0; i < uses.size() / 2; i++) {
        gp_Trsf move;
        move.SetDisplacement(gp::XOY(),
                             {xyzAt(placements, 3 * i), xyzAt(placements, 3 * i + 1), xyzAt(placements, 3 * i + 2)});
        const TDF_Label use = tool->AddComponent(products.at(uses[2 * i]), products.at(uses[2 * i + 1]), move);
        TDataStd_Name::Set(use, slot('U', i).c_str());
    }
    tool->UpdateAssemblies();
    Interface_Static::SetIVal("write.surfacecurve.mode", faceCurves ? 1 : 0);
    return written(document, faces.size());
}

} // namespace amalgam
