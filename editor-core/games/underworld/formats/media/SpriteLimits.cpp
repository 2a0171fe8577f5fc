#include "editor-core/games/underworld/formats/media/SpriteLimits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

bool isUnpackedFromRuns(PictureCoding coding) {
    return coding == PictureCoding::RunLength4Bit || coding == PictureCoding::RunLength5Bit;
}

/// The code must end with a run, so a last repeat is followed by one spare pixel.
bool endsInRepeat(ByteView pixels) {
    constexpr int shortestRepeat = 3;
    return std::ssize(pixels) >= shortestRepeat &&
           std::ranges::count(pixels.last(shortestRepeat), pixels.back()) == shortestRepeat;
}

int mostSpritePixels(Edition edition, PictureCoding coding) {
    if (edition == Edition::Uw2) {
        return 0x5400;
    }
    return isUnpackedFromRuns(coding) ? 0x1800 : 0x3000;
}

} // namespace

QString spriteSizeAdvice(Edition edition, PictureCoding coding) {
    return Tr::tr("Width times height must stay below %1.").arg(mostSpritePixels(edition, coding));
}

void requireUnpackable(Edition edition, PictureCoding coding, ByteView pixels) {
    const int room = mostSpritePixels(edition, coding);
    const bool isCoded = isUnpackedFromRuns(coding);
    if (const auto unpacked = std::ssize(pixels) + int(isCoded && endsInRepeat(pixels)); unpacked > room) {
        throw Refusal(Tr::tr("The picture unpacks to %1 pixels, and the game has room for %2. Make it smaller.")
                          .arg(unpacked)
                          .arg(room));
    }
    const int wordBits = coding == PictureCoding::RunLength5Bit ? 5 : 4;
    if (const auto words = isCoded ? std::ssize(encodeRunLength(pixels, wordBits)) : 0; words > room) {
        throw Refusal(
            Tr::tr("The picture packs into %1 words, and the game has room for %2. Make it smaller or plainer.")
                .arg(words)
                .arg(room));
    }
}

} // namespace stygian::uw
