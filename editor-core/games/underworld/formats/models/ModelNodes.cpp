#include "editor-core/games/underworld/formats/models/ModelNodes.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QMatrix4x4>

#include <map>

namespace stygian::uw {
namespace {

constexpr QVector3D eastward(1, 0, 0);
constexpr QVector3D northward(0, 1, 0);
constexpr QVector3D upward(0, 0, 1);
constexpr float degreesPerAngleUnit = 360.0F / 0x10000;
constexpr int portcullisVertex = 128;
constexpr int doorAngleVariable = 5;
// A damaged model may loop for ever. The game's own stay far below these.
constexpr int deepestModelCall = 64;
constexpr int mostModelSteps = 20'000;
constexpr int mostFaceCorners = 64;

/// How many words to pass over in a node that changes nothing when all faces are drawn. Nothing for any other.
std::optional<int> idleOperandCount(ModelNode node) {
    using enum ModelNode;
    static const std::map<ModelNode, int> counts{{Plane, 7},         {PlaneZY, 5},        {PlaneXY, 5}, {PlaneXZ, 5},
                                                 {PlaneX, 3},        {PlaneY, 3},         {PlaneZ, 3},  {Centre, 5},
                                                 {ChooseTexture, 1}, {StoreIndirectly, 2}};
    const auto found = counts.find(node);
    return found == counts.end() ? std::nullopt : std::optional(found->second);
}

class ModelRun {
public:
    ModelRun(Edition edition, ByteView program, const ModelPose& pose) : m_edition(edition), m_nodes(program) {
        for (std::size_t number = 0; number < pose.colours.size(); ++number) {
            m_variables[modelVariableAddress(edition, static_cast<int>(number))] = pose.colours[number];
        }
        m_variables[modelVariableAddress(edition, doorAngleVariable)] =
            static_cast<std::int16_t>(qRound(pose.doorDegrees / degreesPerAngleUnit));
        m_vertices[headroomVertex] = upward * pose.headroom;
        m_vertices[portcullisVertex] = upward * pose.portcullisHeight;
        m_style.colour = pose.colours.empty() ? 0 : pose.colours.front();
    }

    void call(std::size_t start) {
        if (++m_depth > deepestModelCall) {
            throw FormatError(Tr::tr("its parts call one another without end"));
        }
        const std::size_t back = m_nodes.position();
        m_nodes.seek(start);
        for (auto node = ModelNode{m_nodes.u16()}; node != ModelNode::End; node = ModelNode{m_nodes.u16()}) {
            spendStep();
            if (const auto count = idleOperandCount(node)) {
                m_nodes.skip(2 * *count);
            } else if (!runFlowNode(node) && !runVertexNode(node) && !runColourNode(node) && !runFaceNode(node)) {
                throw FormatError(Tr::tr("it has a part of the unknown type 0x%1").arg(raw(node), 0, 16));
            }
        }
        m_nodes.seek(back);
        --m_depth;
    }

    std::vector<ModelFace> takeFaces() { return std::move(m_faces); }

private:
    // Operands are read in statements of their own, since C++ leaves the order of a call's arguments open.
    float length() { return m_nodes.i16() / modelUnitsPerTile; }
    int vertexNumber() { return m_nodes.u16() / modelVertexStride; }
    int variable() { return m_variables[m_nodes.u16()]; }
    QVector3D lengthsAlong(std::initializer_list<QVector3D> axes) {
        QVector3D sum;
        for (const QVector3D axis : axes) {
            sum += axis * length();
        }
        return sum;
    }
    std::size_t target() {
        const int distance = m_nodes.i16();
        return m_nodes.position() + distance;
    }

    void spendStep() {
        if (++m_steps > mostModelSteps) {
            throw FormatError(Tr::tr("it has no end"));
        }
    }

    void callBoth(int wordsBefore) {
        m_nodes.skip(2 * wordsBefore);
        call(target());
        call(target());
    }

    void callTurned(int angle, QVector3D axis) {
        const QMatrix4x4 outer = m_placement;
        m_placement.rotate(-angle * degreesPerAngleUnit, axis);
        call(target());
        m_placement = outer;
    }

    bool runFlowNode(ModelNode node) {
        using enum ModelNode;
        if (node == Sort || node == SortZY || node == SortXY || node == SortXZ || node == SortByVariable) {
            callBoth(node == Sort ? 6 : node == SortByVariable ? 2 : 4);
        } else if (node == Call) {
            call(target());
        } else if (node == Jump) {
            m_nodes.seek(target());
        } else if (node == SkipIfAtMost || node == SkipIfAtLeast) {
            const int distance = m_nodes.i16();
            const int value = variable();
            const int limit = m_nodes.i16();
            const bool skips = node == SkipIfAtMost ? value <= limit : value >= limit;
            m_nodes.seek(m_nodes.position() + (skips ? distance : 0));
        } else if (node == SetVariable) {
            const int address = m_nodes.u16();
            m_variables[address] = m_nodes.i16();
        } else if (node == MoveOrigin) {
            m_placement.translate(lengthsAlong({eastward, upward, northward}));
        } else if (node == CallTurned || node == CallTurnedByVariable) {
            callTurned(node == CallTurned ? m_nodes.i16() : variable(), upward);
        } else if (node == CallPitched || node == CallPitchedByVariable) {
            callTurned(node == CallPitched ? m_nodes.i16() : variable(), eastward);
        } else if (node == CallBanked || node == CallBankedByVariable) {
            callTurned(node == CallBanked ? m_nodes.i16() : variable(), northward);
        } else {
            return false;
        }
        return true;
    }

    void storeVertex(QVector3D position) { m_vertices[vertexNumber()] = position; }

    bool runVertexNode(ModelNode node) {
        using enum ModelNode;
        if (node == Vertex || node == Vector) {
            const QVector3D lengths = lengthsAlong({eastward, northward, upward});
            storeVertex(node == Vertex ? m_placement.map(lengths) : m_placement.mapVector(lengths));
        } else if (node == Vertices) {
            const int count = m_nodes.u16();
            const int first = vertexNumber();
            for (int number = first; number < first + count; ++number) {
                spendStep();
                m_vertices[number] = m_placement.map(lengthsAlong({eastward, northward, upward}));
            }
        } else if (node == OffsetX || node == OffsetY || node == OffsetZ) {
            const QVector3D from = m_vertices[vertexNumber()];
            const QVector3D axis = node == OffsetX ? eastward : node == OffsetY ? northward : upward;
            storeVertex(from + m_placement.mapVector(axis * length()));
        } else if (node == OffsetXZ || node == OffsetXY || node == OffsetYZ) {
            const QVector3D offset =
                lengthsAlong({node == OffsetYZ ? northward : eastward, node == OffsetXY ? northward : upward});
            storeVertex(m_vertices[vertexNumber()] + m_placement.mapVector(offset));
        } else if (node == AddVertices || node == SubtractVertices) {
            const QVector3D first = m_vertices[vertexNumber()];
            const QVector3D second = m_vertices[vertexNumber()];
            storeVertex(node == AddVertices ? first + second : first - second);
        } else {
            return false;
        }
        return true;
    }

    bool runColourNode(ModelNode node) {
        using enum ModelNode;
        if (node == FlatShade || node == SetColour) {
            m_style = {.colour = static_cast<std::uint8_t>(node == FlatShade ? variable() : m_nodes.u16())};
            m_style.shade = node == FlatShade ? m_nodes.u16() : 0;
            m_isSmooth = false;
        } else if (node == VertexShades) {
            const int count = m_nodes.u16();
            m_smoothColour = static_cast<std::uint8_t>(variable());
            for (int index = 0; index < count; ++index) {
                spendStep();
                const int number = vertexNumber();
                m_vertexShades[number] = m_nodes.u8();
            }
            m_nodes.skip(count % 2);
        } else if (node == FillFlat || node == FillOther || node == FillSmooth || node == FillTranslucent) {
            m_isSmooth = node == FillSmooth;
            m_style.isTranslucent = node == FillTranslucent;
        } else {
            return false;
        }
        return true;
    }

    void addPolygon(bool isTextured) {
        const int count = m_nodes.u16();
        if (count > mostFaceCorners) {
            throw FormatError(Tr::tr("it has a face of %1 corners").arg(count));
        }
        ModelFace face = m_style;
        face.isTextured = isTextured;
        int shades = 0;
        for (int index = 0; index < count; ++index) {
            spendStep();
            const int number = vertexNumber();
            ModelCorner& corner = face.corners.emplace_back(ModelCorner{m_vertices[number]});
            for (int axis = 0; isTextured && axis < 2; ++axis) {
                corner.texture[axis] = m_nodes.u16() / 65535.0F;
            }
            shades += m_vertexShades[number];
        }
        if (count >= 3) {
            face.colour = m_isSmooth ? m_smoothColour : face.colour;
            face.shade = m_isSmooth ? shades / count : face.shade;
            m_faces.push_back(std::move(face));
        }
    }

    bool runFaceNode(ModelNode node) {
        using enum ModelNode;
        if (node == Face || node == OtherFace) {
            addPolygon(false);
        } else if (node == TexturedFace || node == MappedFace || node == OtherMappedFace) {
            m_nodes.skip(node == TexturedFace ? 2 : 0);
            addPolygon(true);
        } else if (node == TexturedQuad || node == TexturedWallQuad || node == MappedQuad) {
            m_nodes.skip(node == MappedQuad && m_edition == Edition::Uw2 ? 0 : 2);
            ModelFace face = m_style;
            face.isTextured = true;
            for (const QVector2D texture : {QVector2D(0, 0), QVector2D(1, 0), QVector2D(1, 1), QVector2D(0, 1)}) {
                face.corners.push_back({m_vertices[m_nodes.u8()], texture});
            }
            m_faces.push_back(std::move(face));
        } else {
            return false;
        }
        return true;
    }

    Edition m_edition;
    ByteReader m_nodes;
    QMatrix4x4 m_placement;
    std::map<int, int> m_variables;
    std::map<int, QVector3D> m_vertices;
    std::map<int, int> m_vertexShades;
    /// What the next face is like, but for its corners.
    ModelFace m_style;
    std::uint8_t m_smoothColour = 0;
    bool m_isSmooth = false;
    std::vector<ModelFace> m_faces;
    int m_depth = 0;
    int m_steps = 0;
};

} // namespace

ModelShape runModelNodes(Edition edition, ByteView program, std::size_t start, const ModelPose& pose) {
    ModelRun run(edition, program, pose);
    try {
        run.call(start);
    } catch (const FormatError& error) {
        return {run.takeFaces(), error.message()};
    }
    return {run.takeFaces()};
}

} // namespace stygian::uw
