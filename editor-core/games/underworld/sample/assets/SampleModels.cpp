#include "editor-core/games/underworld/formats/models/ModelNodes.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

#include <algorithm>

namespace stygian::uw {
namespace {

/// In 256ths of a tile: east, north and up.
using ModelPoint = std::array<int, 3>;
using ModelRing = std::vector<ModelPoint>;

class ModelBuilder {
public:
    explicit ModelBuilder(Edition edition) : m_edition(edition) { m_nodes.zeros(modelHeaderSize); }

    /// Joins each ring to the next, and closes both ends. All have the same number of points.
    ModelBuilder& solid(const std::vector<ModelRing>& rings, int colour = 0) {
        const int count = static_cast<int>(rings.front().size());
        const int total = count * static_cast<int>(rings.size());
        setVertices(rings);
        for (int vertex = 0; vertex + count < total; ++vertex) {
            const int next = vertex - vertex % count + (vertex + 1) % count;
            face({vertex, next, next + count, vertex + count}, colour, 1 + vertex % count % 3);
        }
        std::vector<int> first;
        std::vector<int> last;
        for (int index = 0; index < count; ++index) {
            first.push_back(count - 1 - index);
            last.push_back(total - count + index);
        }
        face(first, colour, 2);
        face(last, colour, 0);
        return *this;
    }

    ModelBuilder& box(QRect plan, int bottom, int top, int colour = 0) {
        return solid({rectangleAt(plan, bottom), rectangleAt(plan, top)}, colour);
    }

    /// Textured, and as high as the room.
    ModelBuilder& column(QRect plan) {
        setVertices({rectangleAt(plan, 0)});
        for (int vertex = 0; vertex < 4; ++vertex) {
            node(ModelNode::AddVertices,
                 {vertex * modelVertexStride, headroomVertex * modelVertexStride, (vertex + 4) * modelVertexStride});
        }
        for (int vertex = 0; vertex < 4; ++vertex) {
            constexpr int ownPicture = 6;
            node(ModelNode::TexturedQuad, {ownPicture});
            for (const int corner : {vertex + 4, (vertex + 1) % 4 + 4, (vertex + 1) % 4, vertex}) {
                m_nodes.u8(corner);
            }
        }
        return *this;
    }

    Bytes finish() {
        node(ModelNode::End, {});
        return m_nodes.finish();
    }

private:
    static ModelRing rectangleAt(QRect plan, int z) {
        const QPoint opposite = plan.bottomRight() + QPoint(1, 1);
        return {{plan.x(), plan.y(), z},
                {opposite.x(), plan.y(), z},
                {opposite.x(), opposite.y(), z},
                {plan.x(), opposite.y(), z}};
    }

    void node(ModelNode type, const std::vector<int>& operands) {
        m_nodes.u16(raw(type));
        for (const int operand : operands) {
            m_nodes.u16(static_cast<std::uint16_t>(operand));
        }
    }

    void setVertices(const std::vector<ModelRing>& rings) {
        std::vector<int> operands{static_cast<int>(rings.size() * rings.front().size()), 0};
        for (const ModelRing& ring : rings) {
            for (const ModelPoint& point : ring) {
                operands.insert(operands.end(), point.begin(), point.end());
            }
        }
        node(ModelNode::Vertices, operands);
    }

    void face(const std::vector<int>& vertices, int colour, int shade) {
        node(ModelNode::FlatShade, {modelVariableAddress(m_edition, colour), shade});
        node(ModelNode::Face, {static_cast<int>(vertices.size())});
        for (const int vertex : vertices) {
            m_nodes.u16(vertex * modelVertexStride);
        }
    }

    Edition m_edition;
    ByteWriter m_nodes;
};

ModelRing octagon(int radius, int z) {
    const int inset = radius * 41 / 100;
    return {{radius, -inset, z}, {radius, inset, z},   {inset, radius, z},   {-inset, radius, z},
            {-radius, inset, z}, {-radius, -inset, z}, {-inset, -radius, z}, {inset, -radius, z}};
}

Bytes sampleBarrel(Edition edition) {
    return ModelBuilder(edition)
        .solid({octagon(26, 0), octagon(31, 18)})
        .solid({octagon(32, 18), octagon(33, 24)}, 1)
        .solid({octagon(32, 24), octagon(34, 42), octagon(32, 60)})
        .solid({octagon(33, 60), octagon(32, 66)}, 1)
        .solid({octagon(31, 66), octagon(26, 84)})
        .finish();
}

Bytes sampleTable(Edition edition) {
    ModelBuilder table(edition);
    for (const QPoint leg : {QPoint(-58, -34), QPoint(48, -34), QPoint(48, 24), QPoint(-58, 24)}) {
        table.box({leg, QSize(10, 10)}, 0, 62);
    }
    return table.box({-64, -40, 128, 80}, 62, 72).finish();
}

/// A cross with a broad head. Its outline is concave.
Bytes sampleShrine(Edition edition) {
    const auto outlineAt = [](int y) {
        const std::vector<QPoint> half{{14, 20}, {7, 104}, {40, 98}, {40, 124}, {8, 118}, {22, 152}, {10, 176}};
        ModelRing ring;
        for (const QPoint point : half) {
            ring.push_back({point.x(), y, point.y()});
            ring.insert(ring.begin(), {-point.x(), y, point.y()});
        }
        return ring;
    };
    return ModelBuilder(edition)
        .solid({octagon(40, 0), octagon(32, 20)}, 1)
        .solid({outlineAt(7), outlineAt(-7)})
        .finish();
}

} // namespace

FileContent sampleModelFile(Edition edition, ColourFitter& fitter) {
    struct Entry {
        int number;
        Bytes nodes;
        /// Its row of the colour table.
        Bytes traits;
    };
    const std::uint8_t wood = fitter.indexOf(qRgb(150, 104, 60));
    const std::uint8_t iron = fitter.indexOf(qRgb(84, 84, 92));
    const std::uint8_t stone = fitter.indexOf(qRgb(170, 168, 160));
    const std::uint8_t gold = fitter.indexOf(qRgb(226, 182, 70));
    const Bytes fourPictures = edition == Edition::Uw1 ? Bytes{0x19, stone, 0, 3 << 5} : Bytes{0x19, stone, 0, 0, 3};
    const std::vector<Entry> entries{{0x0A, ModelBuilder(edition).column({-16, -16, 32, 32}).finish(), fourPictures},
                                     {0x0B, sampleShrine(edition), {2, gold, stone}},
                                     {0x18, sampleTable(edition), {1, wood}},
                                     {0x1B, sampleBarrel(edition), {2, wood, iron}}};

    // The signature is the first two offsets. Every number without a model shares the first, where there are zeros.
    const ByteView signature = modelTableSignature(edition);
    ByteReader firstOffsets(signature);
    std::vector<std::size_t> offsets(modelCount, firstOffsets.u16());
    offsets[1] = firstOffsets.u16();
    const std::size_t rowSize = edition == Edition::Uw1 ? 4 : 5;
    Bytes traits = toBytes(modelTraitsSignature(edition));
    traits.resize(rowSize * modelCount);
    ByteWriter models;
    for (const Entry& entry : entries) {
        offsets[entry.number] = models.size();
        models.bytes(entry.nodes);
        std::ranges::copy(entry.traits, traits.begin() + rowSize * entry.number);
    }
    models.zeros(offsets[0] + modelHeaderSize + 2 - models.size());

    ByteWriter file;
    for (const std::size_t offset : offsets) {
        file.u16(offset);
    }
    file.zeros(modelBaseDistance(edition) - file.size());
    file.bytes(models.finish());
    file.bytes(traits);
    return {"DATA/" + standInModelFile.toString(), file.finish()};
}

} // namespace stygian::uw
