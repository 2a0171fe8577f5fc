#pragma once

#include "editor-core/games/underworld/formats/models/ModelFile.h"

// A model is a small program. Its nodes set vertices, choose colours, draw faces and call one another.
namespace stygian::uw {

enum class ModelNode : std::uint16_t {
    End = 0x00,
    SetVariable = 0x02,
    Sort = 0x06,
    SortZY = 0x0C,
    SortXY = 0x0E,
    SortXZ = 0x10,
    Call = 0x12,
    SkipIfAtMost = 0x14,
    SkipIfAtLeast = 0x16,
    OtherFace = 0x22,
    SetColour = 0x2E,
    FillFlat = 0x40,
    FillOther = 0x44,
    Jump = 0x48,
    MoveOrigin = 0x4A,
    Vector = 0x4C,
    CallTurned = 0x50,
    Plane = 0x58,
    PlaneZY = 0x5E,
    PlaneXY = 0x60,
    PlaneXZ = 0x62,
    PlaneX = 0x64,
    PlaneZ = 0x66,
    PlaneY = 0x68,
    SortByVariable = 0x6C,
    CallBanked = 0x70,
    CallPitched = 0x72,
    Centre = 0x78,
    Vertex = 0x7A,
    Face = 0x7E,
    Vertices = 0x82,
    OffsetX = 0x86,
    OffsetZ = 0x88,
    OffsetY = 0x8A,
    AddVertices = 0x8C,
    OffsetXZ = 0x90,
    OffsetXY = 0x92,
    OffsetYZ = 0x94,
    TexturedQuad = 0xA0,
    TexturedWallQuad = 0xA2,
    TexturedFace = 0xA8,
    ChooseTexture = 0xB2,
    MappedFace = 0xB4,
    CallTurnedByVariable = 0xBA,
    FlatShade = 0xBC,
    StoreIndirectly = 0xBE,
    CallPitchedByVariable = 0xC2,
    CallBankedByVariable = 0xC4,
    SubtractVertices = 0xC6,
    OtherMappedFace = 0xCE,
    MappedQuad = 0xD2,
    VertexShades = 0xD4,
    FillSmooth = 0xD6,
    FillTranslucent = 0xD8,
};

constexpr float modelUnitsPerTile = 256;
/// Nodes name a vertex by this many times its number.
constexpr int modelVertexStride = 8;
/// The game presets it to the way up to the ceiling.
constexpr int headroomVertex = 256;

/// Nodes name a variable by its address. The first variables are the model's colours.
constexpr int modelVariableAddress(Edition edition, int number) {
    return (edition == Edition::Uw1 ? 0x2920 : 0x2680) + 2 * number;
}

/// Runs the nodes from `start`, taking every face for visible.
ModelShape runModelNodes(Edition edition, ByteView program, std::size_t start, const ModelPose& pose);

} // namespace stygian::uw
