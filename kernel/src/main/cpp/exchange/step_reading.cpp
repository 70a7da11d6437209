#include "exchange/step_reading.h"

#include "convert.h"

#include <BRepBuilderAPI_Transform.hxx>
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
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <cmath>
#include <map>
#include <sstream>
#include <string_view>

namespace amalgam {
namespace {

// A colour is its four sRGB and alpha bytes in one number.
constexpr long long NO_COLOR = -1;

using Shapes = XCAFDoc_ShapeTool;

void refuse(const Handle(StepData_StepModel) & model, int entity, const std::string &fault) {
    throw Standard_Failure(("entity #" + std::to_string(model->IdentLabel(model->Value(entity))) + fault).c_str());
}

// The reader notes what it cannot parse, and then translates the rest.
void requireParsed(const Handle(StepData_StepModel) & model) {
    for (int i = 1; i <= model->NbEntities(); i++) {
        const std::string_view type = model->Value(i)->DynamicType()->Name();
        const auto &check = model->Check(i, true);
        const bool geometric = type.rfind("StepGeom_", 0) == 0 || type.rfind("StepShape_", 0) == 0;
        for (int fail = 1; geometric && fail <= check->NbFails(); fail++) {
            const std::string message = check->CFail(fail);
            if (message.find("(name)") == std::string::npos &&
                message.find("(context_of_items)") == std::string::npos) {
                refuse(model, i, ": " + message);
            }
        }
    }
}

void requireSelfContained(const Handle(XSControl_WorkSession) & session) {
    STEPConstruct_ExternRefs references(session);
    references.LoadExternRefs();
    require(references.NbExternRefs() == 0, "external");
}

// Writes the products so that each follows those that it uses. StepReading.java reads them back.
class Catalog {
public:
    Catalog(const Handle(TDocStd_Document) & document, const Handle(XSControl_WorkSession) & session)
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

    const Bytes &bytes() const { return out; }

private:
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
        put(root ? 1LL : 0LL);
        putLook(nameOf(product), colorOf(product));
        put<long long>(uses.Length());
        for (const TDF_Label &use : uses) {
            put<long long>(numbers(productOf(use)));
            putLook(nameOf(use), colorOf(use));
            const gp_Trsf move = Shapes::GetLocation(use);
            for (int i = 0; i < 12; i++) {
                put(move.Value(i / 4 + 1, i % 4 + 1));
            }
        }
        if (uses.IsEmpty() && !Shapes::GetShape(product).IsNull()) {
            TDF_LabelSequence parts;
            Shapes::GetSubShapes(product, parts);
            for (const TDF_Label &part : parts) {
                partColors[Shapes::GetShape(part).TShape().get()] = colorOf(part);
            }
            putPieces(Shapes::GetShape(product), colorOf(product));
        }
        put(0LL);
    }

    void putPieces(const TopoDS_Shape &shape, long long around) {
        const long long own = partColor(shape) == NO_COLOR ? around : partColor(shape);
        if (shape.ShapeType() <= TopAbs_COMPSOLID) {
            for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
                putPieces(child.Value(), own);
            }
            return;
        }
        const TopLoc_Location &place = shape.Location();
        put(keep(place.IsIdentity() ? shape : BRepBuilderAPI_Transform(shape.Located({}), place, true).Shape()));
        putLook(solidNames[shape.TShape().get()], commonestColor(shape, own));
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
        double channels[] = {0, 0, 0, color.Alpha()};
        color.GetRGB().Values(channels[0], channels[1], channels[2], Quantity_TOC_sRGB);
        long long packed = 0;
        for (double channel : channels) {
            packed = packed << 8 | (std::llround(255 * channel) & 0xFF);
        }
        return packed;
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

    void putLook(const std::string &name, long long color) {
        put<long long>(name.size());
        out.insert(out.end(), name.begin(), name.end());
        put(color);
    }

    template <class Value> void put(Value value) {
        const auto *first = reinterpret_cast<const signed char *>(&value);
        out.insert(out.end(), first, first + sizeof value);
    }

    Handle(XCAFDoc_ColorTool) colors;
    std::map<const TopoDS_TShape *, std::string> solidNames;
    std::map<const TopoDS_TShape *, long long> partColors;
    TDF_LabelIntegerMap numbers;
    Bytes out;
};

} // namespace

Bytes stepProducts(const Bytes &content) {
    std::istringstream in(std::string(content.begin(), content.end()));
    STEPCAFControl_Reader reader;
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetViewMode(false);
    reader.SetMatMode(false);
    require(reader.ChangeReader().ReadStream("", in) == IFSelect_RetDone, "its syntax is wrong");
    const auto session = reader.Reader().WS();
    requireParsed(reader.Reader().StepModel());
    requireSelfContained(session);
    Handle(TDocStd_Document) document = new TDocStd_Document("MDTV-XCAF");
    const auto shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    reader.Transfer(document);
    Catalog catalog(document, session);
    TDF_LabelSequence roots;
    shapes->GetFreeShapes(roots);
    for (const TDF_Label &root : roots) {
        catalog.addRoot(root);
    }
    return catalog.bytes();
}

} // namespace amalgam
