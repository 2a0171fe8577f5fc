#pragma once

#include "editor-core/assets/media/Model.h"
#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

namespace stygian::uw {

enum class ModelNumber : std::uint8_t {};
constexpr int modelCount = 32;

/// A model's row of the program's colour table.
struct ModelTraits {
    /// Indices of palette 0.
    Bytes colours;
    bool reachesCeiling = false;
    bool takesWallTexture = false;
    /// Its pictures in TMOBJ.GR, among which an object's flags choose. The count is 0 for an untextured model.
    int firstPicture = 0;
    int pictureCount = 0;
};

/// What the game sets before it draws one object. Lengths are in tiles.
struct ModelPose {
    /// How far above the object lie the corners that reach the ceiling. For a door frame, count from the lintel.
    float headroom = 1;
    /// How much of a portcullis hangs below the lintel.
    float portcullisHeight = 0xD0 / 256.0F;
    /// Of a door on its hinge, clockwise from above.
    float doorDegrees = 0;
    /// In place of the model's own, as for a bed or a moongate.
    Bytes colours;
};

struct ModelFace {
    /// From the object's position, at heading 0. The outline may be concave: see `triangulate`.
    std::vector<ModelCorner> corners;
    /// An index of palette 0, and the row of LIGHT.DAT that darkens it.
    std::uint8_t colour = 0;
    int shade = 0;
    bool isTextured = false;
    bool isTranslucent = false;
};

struct ModelShape {
    std::vector<ModelFace> faces;
    /// Why reading stopped early. The faces up to there are kept.
    QString flaw;
};

/// The 3D models in UW.EXE or UW2.EXE. Their tables are found by their first bytes, so any build will do.
class ModelFile {
public:
    /// Throws FormatError if there is no table of models.
    ModelFile(Edition edition, Bytes program);

    /// Empty where the program has no colour table that we know, or no row for the model.
    ModelTraits traits(ModelNumber model) const;
    /// It has no faces for an unused number. Never throws.
    ModelShape shape(ModelNumber model, const ModelPose& pose = {}) const;

private:
    Edition m_edition;
    Bytes m_program;
    std::vector<std::size_t> m_offsets;
    std::vector<ModelTraits> m_traits;
};

/// Such as "barrel".
QString modelName(ModelNumber model);

/// How the two tables start, and how far behind the first the models count from.
ByteView modelTableSignature(Edition edition);
ByteView modelTraitsSignature(Edition edition);
std::size_t modelBaseDistance(Edition edition);
constexpr std::size_t modelHeaderSize = 10;

/// A file of DATA that stands in for a missing program. The sample game has one, since it cannot be played.
constexpr QStringView standInModelFile = u"MODELS.BIN";

} // namespace stygian::uw
