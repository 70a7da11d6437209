#include "exchange/step_reading.h"

#include "exchange/catalog.h"

#include <BRep_Builder.hxx>
#include <Interface_Check.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDF_LabelIntegerMap.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XCAFDimTolObjects_DatumObject.hxx>
#include <XCAFDimTolObjects_DimensionObject.hxx>
#include <XCAFDimTolObjects_GeomToleranceObject.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_Datum.hxx>
#include <XCAFDoc_DimTolTool.hxx>
#include <XCAFDoc_Dimension.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_GeomTolerance.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <map>
#include <sstream>
#include <string_view>

namespace amalgam {
namespace {

using Shapes = XCAFDoc_ShapeTool;

void refuse(const Handle(StepData_StepModel) & model, int entity, const std::string &fault) {
    throw Standard_Failure(("entity #" + std::to_string(model->IdentLabel(model->Value(entity))) + fault).c_str());
}

bool mentions(std::string_view text, std::initializer_list<const char *> words) {
    return std::any_of(words.begin(), words.end(), [text](const char *word) { return text.find(word) != text.npos; });
}

// Whether a fault that the parser found in an entity can change the model's geometry.
bool matters(std::string_view type, std::string_view fault) {
    const bool geometric = mentions(type, {"StepGeom_", "StepShape_"}) &&
                           !mentions(type, {"Dimension", "Tolerance", "Qualifi", "Angular", "LimitsAndFits"});
    // Notes stand in lists like these, as types that the parser does not expect there.
    const bool list = type == "StepShape_ShapeRepresentation" || mentions(type, {"GeometricSet", "GeometricCurveSet"});
    return geometric && !mentions(fault, {"(name)", "(context_of_items)"}) &&
           !(list && mentions(fault, {"illegal type", "Incorrect Type"}));
}

// The reader notes what it cannot parse, and then translates the rest.
void requireParsed(const Handle(StepData_StepModel) & model) {
    for (int i = 1; i <= model->NbEntities(); i++) {
        const auto &check = model->Check(i, true);
        for (int fail = 1; fail <= check->NbFails(); fail++) {
            if (matters(model->Value(i)->DynamicType()->Name(), check->CFail(fail))) {
                refuse(model, i, std::string(": ") + check->CFail(fail));
            }
        }
    }
}

void requireSelfContained(const Handle(XSControl_WorkSession) & session) {
    STEPConstruct_ExternRefs references(session);
    references.LoadExternRefs();
    require(references.NbExternRefs() == 0, "external");
}

// The products of a translated file.
class StepProducts {
public:
    StepProducts(const Handle(TDocStd_Document) & document, const Handle(XSControl_WorkSession) & session)
        : colors(XCAFDoc_DocumentTool::ColorTool(document->Main())) {
        const auto model = Handle(StepData_StepModel)::DownCast(session->Model());
        const auto process = session->TransferReader()->TransientProcess();
        for (int i = 1; i <= model->NbEntities(); i++) {
            const auto solid = Handle(StepShape_ManifoldSolidBrep)::DownCast(model->Value(i));
            if (!process->IsBound(model->Value(i)) ||
                (!solid && !model->Value(i)->IsKind(STANDARD_TYPE(StepShape_Face)))) {
                continue;
            }
            const TopoDS_Shape made = TransferBRep::ShapeResult(process, model->Value(i));
            if (made.IsNull() || (solid && !TopExp_Explorer(made, TopAbs_SOLID).More())) {
                refuse(model, i, solid ? " is a solid that does not close" : " is a face that cannot be built");
            }
            if (solid && solid->Name()) {
                solidNames[made.TShape().get()] = solid->Name()->ToCString();
            }
        }
    }

    void addRoot(const TDF_Label &root) { add(root, true); }

    // The lines in which dimensions, tolerances and datums are drawn, as one more root.
    void addNotes(const Handle(XCAFDoc_DimTolTool) & tool) {
        TDF_LabelSequence dimensions, tolerances, datums;
        tool->GetDimensionLabels(dimensions);
        tool->GetGeomToleranceLabels(tolerances);
        tool->GetDatumLabels(datums);
        TopoDS_Compound all;
        BRep_Builder().MakeCompound(all);
        addDrawn<XCAFDoc_Dimension>(dimensions, all);
        addDrawn<XCAFDoc_GeomTolerance>(tolerances, all);
        addDrawn<XCAFDoc_Datum>(datums, all);
        catalog.beginProduct(true, {"notes"}, 0);
        const auto edges = partsOf(all, TopAbs_EDGE);
        for (int i = 1; i <= edges.Extent(); i++) {
            catalog.addPiece(edges(i), {});
        }
        catalog.endProduct();
    }

    const Bytes &bytes() const { return catalog.bytes(); }

private:
    template <class Note> static void addDrawn(const TDF_LabelSequence &labels, TopoDS_Compound &all) {
        for (const TDF_Label &label : labels) {
            Handle(Note) note;
            if (label.FindAttribute(Note::GetID(), note) && !note->GetObject()->GetPresentation().IsNull()) {
                BRep_Builder().Add(all, note->GetObject()->GetPresentation());
            }
        }
    }

    void add(const TDF_Label &product, bool root) {
        if (numbers.IsBound(product)) {
            return;
        }
        TDF_LabelSequence uses;
        Shapes::GetComponents(product, uses);
        for (const TDF_Label &use : uses) {
            add(productOf(use), false);
        }
        numbers.Bind(product, numbers.Extent());
        catalog.beginProduct(root, {nameOf(product), colorOf(product)}, uses.Length());
        for (const TDF_Label &use : uses) {
            catalog.addUse(numbers(productOf(use)), {nameOf(use), colorOf(use)}, Shapes::GetLocation(use));
        }
        if (uses.IsEmpty() && !Shapes::GetShape(product).IsNull()) {
            TDF_LabelSequence parts;
            Shapes::GetSubShapes(product, parts);
            for (const TDF_Label &part : parts) {
                partColors[Shapes::GetShape(part).TShape().get()] = colorOf(part);
            }
            addPieces(Shapes::GetShape(product), colorOf(product));
        }
        catalog.endProduct();
    }

    void addPieces(const TopoDS_Shape &shape, long long around) {
        const long long own = partColor(shape) == NO_COLOR ? around : partColor(shape);
        if (shape.ShapeType() <= TopAbs_COMPSOLID) {
            for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
                addPieces(child.Value(), own);
            }
            return;
        }
        catalog.addPiece(shape, {solidNames[shape.TShape().get()], commonestColor(shape, own)});
    }

    // A shape has one colour, where a file may give one to each face.
    long long commonestColor(const TopoDS_Shape &shape, long long own) {
        std::map<long long, int> votes;
        long long best = own;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            const long long color = partColor(face.Current()) == NO_COLOR ? own : partColor(face.Current());
            votes[color]++;
            best = votes[color] > votes[best] ? color : best;
        }
        return best;
    }

    long long partColor(const TopoDS_Shape &shape) const {
        const auto found = partColors.find(shape.TShape().get());
        return found == partColors.end() ? NO_COLOR : found->second;
    }

    long long colorOf(const TDF_Label &label) const {
        Quantity_ColorRGBA color;
        if (!colors->GetColor(label, XCAFDoc_ColorSurf, color) && !colors->GetColor(label, XCAFDoc_ColorGen, color)) {
            return NO_COLOR;
        }
        return packed(color);
    }

    static TDF_Label productOf(const TDF_Label &use) {
        TDF_Label product;
        Shapes::GetReferredShape(use, product);
        return product;
    }

    static std::string nameOf(const TDF_Label &label) {
        Handle(TDataStd_Name) name;
        return label.FindAttribute(TDataStd_Name::GetID(), name) ? TCollection_AsciiString(name->Get()).ToCString()
                                                                 : "";
    }

    Handle(XCAFDoc_ColorTool) colors;
    std::map<const TopoDS_TShape *, std::string> solidNames;
    std::map<const TopoDS_TShape *, long long> partColors;
    TDF_LabelIntegerMap numbers;
    Catalog catalog;
};

} // namespace

Bytes stepProducts(const Bytes &content, bool notes) {
    std::istringstream in(std::string(content.begin(), content.end()));
    STEPCAFControl_Reader reader;
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(notes);
    reader.SetViewMode(false);
    reader.SetMatMode(false);
    require(reader.ChangeReader().ReadStream("", in) == IFSelect_RetDone, "its syntax is wrong");
    const auto session = reader.Reader().WS();
    requireParsed(reader.Reader().StepModel());
    requireSelfContained(session);
    Handle(TDocStd_Document) document = new TDocStd_Document("MDTV-XCAF");
    const auto shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    reader.Transfer(document);
    StepProducts products(document, session);
    TDF_LabelSequence roots;
    shapes->GetFreeShapes(roots);
    for (const TDF_Label &root : roots) {
        products.addRoot(root);
    }
    if (notes) {
        products.addNotes(XCAFDoc_DocumentTool::DimTolTool(document->Main()));
    }
    return products.bytes();
}

} // namespace amalgam
