#include "editor-core/games/underworld/formats/media/CritterFiles.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <cmath>

namespace stygian::uw {
namespace {

constexpr int firstCritterItem = 0x40;
constexpr int critterKindCount = 64;
constexpr std::uint8_t noFrame = 0xFF;
constexpr int uw1MostPages = 4;
constexpr int uw2MostPages = 8;
constexpr int uw1FirstTurningSequence = 0x20;
constexpr int uw1DyingSequence = 0x0C;
constexpr int uw2SequenceCount = 8;

} // namespace

CritterSequence standingSequence(Edition edition) {
    return static_cast<CritterSequence>(edition == Edition::Uw1 ? uw1FirstTurningSequence : 0);
}

CritterSequence walkingSequence(Edition edition) {
    return static_cast<CritterSequence>(edition == Edition::Uw1 ? 0x2C : 1);
}

std::vector<std::pair<CritterSequence, QString>> namedSequences(Edition edition) {
    const auto of = [edition](int uw1, int uw2) {
        return static_cast<CritterSequence>(edition == Edition::Uw1 ? uw1 : uw2);
    };
    std::vector<std::pair<CritterSequence, QString>> sequences{{standingSequence(edition), Tr::tr("standing")},
                                                               {walkingSequence(edition), Tr::tr("walking")},
                                                               {of(0, 2), Tr::tr("on guard")},
                                                               {of(1, 3), Tr::tr("attack %1").arg(1)},
                                                               {of(2, 4), Tr::tr("attack %1").arg(2)},
                                                               {of(3, 5), Tr::tr("attack %1").arg(3)},
                                                               {of(5, 6), Tr::tr("attack %1").arg(4)},
                                                               {of(uw1DyingSequence, 7), Tr::tr("dying")}};
    if (edition == Edition::Uw1) {
        sequences.emplace_back(CritterSequence{0x07}, Tr::tr("advancing"));
        sequences.emplace_back(CritterSequence{0x0D}, Tr::tr("casting"));
    }
    return sequences;
}

int critterView(float headingDegrees, float cameraDegrees) {
    // The straight views cover five 32nds of a turn each, and the diagonal ones three.
    const int angle = static_cast<int>(std::lround((headingDegrees - cameraDegrees) * 32 / 360) + 2) & 31;
    return angle / 8 * 2 + (angle % 8 >= 5 ? 1 : 0);
}

QString critterPageName(Edition edition, CritterSet set, int page) {
    return QString(edition == Edition::Uw1 ? "CR%1PAGE.N%2" : "CR%1.%2")
        .arg(raw(set), 2, 8, QChar('0'))
        .arg(page, 2, 8, QChar('0'));
}

int critterSlot(CritterSequence sequence, int view) {
    if (raw(sequence) >= uw1FirstTurningSequence) {
        return uw1FirstTurningSequence + critterViewCount * (raw(sequence) - uw1FirstTurningSequence) + view;
    }
    // Fighting is drawn from the front only.
    const bool shows = std::abs(view - critterFrontView) <= 1 || raw(sequence) == uw1DyingSequence;
    return shows ? raw(sequence) : uw1FirstTurningSequence + view;
}

std::optional<CritterLook> CritterFiles::lookOf(ItemId critter) const {
    const int kind = raw(critter) - firstCritterItem;
    std::optional<ByteView> file = m_source(m_edition == Edition::Uw1 ? "ASSOC.ANM" : "AS.AN");
    if (!file && m_edition == Edition::Uw1) {
        file = m_source("DASSOC.ANM");
    }
    if (!file || kind < 0 || kind >= critterKindCount) {
        return std::nullopt;
    }
    const std::size_t namesSize = m_edition == Edition::Uw1 ? 8 * critterSetCount : 0;
    const ByteView pair = ByteReader(*file, namesSize + 2 * kind).take(2);
    return pair[0] < critterSetCount ? std::optional(CritterLook{CritterSet{pair[0]}, pair[1]}) : std::nullopt;
}

CritterPage CritterFiles::page(CritterSet set, int number) const {
    const QString name = critterPageName(m_edition, set, number);
    const std::optional<ByteView> bytes = m_source(name);
    return bytes ? CritterPage(m_edition, *bytes) : throw FormatError(Tr::tr("%1 is missing").arg(name));
}

ByteView CritterFiles::lastFramesOf(CritterSet set) const {
    const std::optional<ByteView> file = m_source("PG.MP");
    const ByteView row = file ? ByteReader(*file, uw2MostPages * raw(set)).take(uw2MostPages) : ByteView();
    return {row.begin(), std::ranges::find(row, noFrame)};
}

std::vector<CritterFramePlace> CritterFiles::animation(CritterSet set, CritterSequence sequence, int view) const {
    std::vector<CritterFramePlace> places;
    if (m_edition == Edition::Uw1) {
        const int slot = critterSlot(sequence, view);
        for (int number = 0; number < uw1MostPages && m_source(critterPageName(m_edition, set, number)); ++number) {
            if (const CritterPage candidate = page(set, number); candidate.reaches(slot)) {
                for (const int frame : candidate.framesOfSlot(slot)) {
                    places.push_back({number, frame});
                }
                break;
            }
        }
    } else if (const auto table = m_source("CR.AN"); table && raw(sequence) < uw2SequenceCount) {
        const ByteView row = ByteReader(*table, 512 * raw(set) + 64 * raw(sequence) + 8 * view).take(8);
        const ByteView lastFrames = lastFramesOf(set);
        for (const std::uint8_t frame : row.first(std::min<std::size_t>(row[7], 7))) {
            const auto last = std::ranges::find_if(lastFrames, [frame](std::uint8_t each) { return each >= frame; });
            if (last != lastFrames.end()) {
                places.push_back({static_cast<int>(last - lastFrames.begin()), frame});
            }
        }
    }
    return places;
}

std::vector<CritterFramePlace> CritterFiles::allFrames(CritterSet set) const {
    std::vector<CritterFramePlace> places;
    if (m_edition == Edition::Uw1) {
        for (int number = 0; number < uw1MostPages && m_source(critterPageName(m_edition, set, number)); ++number) {
            const int count = page(set, number).frameCount();
            for (int frame = 0; frame < count; ++frame) {
                places.push_back({number, frame});
            }
        }
    } else {
        const ByteView lastFrames = lastFramesOf(set);
        for (int number = 0; number < std::ssize(lastFrames); ++number) {
            while (std::ssize(places) <= lastFrames[number]) {
                places.push_back({number, static_cast<int>(places.size())});
            }
        }
    }
    return places;
}

CritterFrame CritterFiles::colouredFrame(CritterLook look, CritterFramePlace place) const {
    const CritterPage holder = page(look.set, place.page);
    const ByteView colours = holder.colourTable(look.colourTable);
    CritterFrame frame = holder.frame(place.number);
    for (std::uint8_t& pixel : frame.pixels) {
        pixel = colours[pixel];
    }
    return frame;
}

} // namespace stygian::uw
