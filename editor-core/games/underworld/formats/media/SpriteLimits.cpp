#include "editor-core/games/underworld/formats/media/SpriteLimits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

bool isUnpackedFromRuns(PictureCoding coding) {
    return coding == PictureCoding::RunLength4Bit || coding == PictureCoding::RunLength5Bit;
}

int mostSpritePixels(Edition edition, PictureCoding coding) {
    if (edition == Edition::Uw2) {
        return 0x5400;
    }
    return isUnpackedFromRuns(coding) ? 0x1800 : 0x3000;
}

/// The reader stands at the count of words.
void requireDataUnpackable(Edition edition, PictureCoding coding, int area, ByteReader reader) {
    const std::size_t wordCount = reader.u16();
    const int wordBits = coding == PictureCoding::RunLength5Bit ? 5 : 4;
    requireUnpackable(edition, coding,
                      isUnpackedFromRuns(coding) ? unpackWords(reader.take(reader.remaining()), wordCount, wordBits)
                                                 : Bytes(area));
}

} // namespace

QString spriteSizeAdvice(Edition edition, PictureCoding coding) {
    return Tr::tr("Width times height must stay below %1.").arg(mostSpritePixels(edition, coding));
}

void requireUnpackable(Edition edition, PictureCoding coding, ByteView words) {
    const std::size_t room = mostSpritePixels(edition, coding);
    if (const std::size_t pixels = isUnpackedFromRuns(coding) ? unpackedLength(words) : words.size(); pixels > room) {
        throw Refusal(Tr::tr("The picture unpacks to %1 pixels, and the game has room for %2. Make it smaller.")
                          .arg(pixels)
                          .arg(room));
    }
    if (words.size() > room) {
        throw Refusal(
            Tr::tr("The picture packs into %1 words, and the game has room for %2. Make it smaller or plainer.")
                .arg(words.size())
                .arg(room));
    }
}

void requirePictureEntryUnpackable(Edition edition, ByteView entry) {
    ByteReader reader(entry);
    const PictureCoding coding{reader.u8()};
    const ByteView header = reader.take(coding == PictureCoding::Plain8Bit ? 2 : 3);
    requireDataUnpackable(edition, coding, header[0] * header[1], reader);
}

void requireCritterFrameUnpackable(Edition edition, ByteView frame) {
    ByteReader reader(frame);
    const ByteView header = reader.take(5);
    requireDataUnpackable(edition, PictureCoding{header[4]}, header[0] * header[1], reader);
}

} // namespace stygian::uw
