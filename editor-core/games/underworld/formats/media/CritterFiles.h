#pragma once

#include "editor-core/games/underworld/formats/media/CritterPage.h"

#include <QString>

#include <functional>

namespace stygian::uw {

/// Frames that several kinds of critter share, each in colours of its own.
enum class CritterSet : std::uint8_t {};
constexpr int critterSetCount = 32;

struct CritterLook {
    CritterSet set{};
    int colourTable = 0;
};

/// What a critter does, as in bits 0 to 5 of its byte 0x15. The games number these differently.
enum class CritterSequence : std::uint8_t {};
CritterSequence standingSequence(Edition edition);
CritterSequence walkingSequence(Edition edition);
/// Those that the game is known to use, each with a name such as "walking".
std::vector<std::pair<CritterSequence, QString>> namedSequences(Edition edition);

/// Views go round in eight steps, from 0 (from behind) by 4 (from the front).
constexpr int critterViewCount = 8;
constexpr int critterFrontView = 4;
/// Both angles are in degrees, clockwise from north: where the critter faces, and where the camera looks.
int critterView(float headingDegrees, float cameraDegrees);

struct CritterFramePlace {
    int page = 0;
    int number = 0;

    bool operator==(const CritterFramePlace&) const = default;
};

QString critterPageName(Edition edition, CritterSet set, int page);
/// UW1 only: where a page lists the frames.
int critterSlot(CritterSequence sequence, int view);

/// The CRIT folder of either game. Everything here throws FormatError for a damaged file, and passes on what the
/// source throws. Without the files there are no looks and no frames.
class CritterFiles {
public:
    /// Gives a file by its name in upper case, or nothing. The bytes must stay valid until the query is answered.
    using Source = std::function<std::optional<ByteView>(const QString& name)>;

    CritterFiles(Edition edition, Source source) : m_edition(edition), m_source(std::move(source)) {}

    std::optional<CritterLook> lookOf(ItemId critter) const;
    /// Step by step. Empty where the set lacks the sequence.
    std::vector<CritterFramePlace> animation(CritterSet set, CritterSequence sequence, int view) const;
    std::vector<CritterFramePlace> allFrames(CritterSet set) const;
    CritterPage page(CritterSet set, int number) const;

    /// With indices of palette 0 for its pixels, of which 0 is transparent.
    CritterFrame colouredFrame(CritterLook look, CritterFramePlace place) const;

private:
    /// UW2: the last frame of each page.
    ByteView lastFramesOf(CritterSet set) const;

    Edition m_edition;
    Source m_source;
};

} // namespace stygian::uw
