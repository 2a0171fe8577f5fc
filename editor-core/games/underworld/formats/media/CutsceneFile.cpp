#include "editor-core/games/underworld/formats/media/CutsceneFile.h"

#include "editor-core/assets/media/Chunks.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <map>

namespace stygian::uw {
namespace {

constexpr std::size_t filmRateOffset = 0x44;
constexpr std::size_t filmPaletteOffset = 0x100;
constexpr std::size_t filmPageListOffset = 0x500;
constexpr std::size_t firstFilmPageOffset = 0xB00;
constexpr std::size_t filmPageSize = 0x10000;
constexpr std::size_t filmPageHeaderSize = 8;
constexpr std::size_t mostFilmPages = 256;
/// Two thousand whole screens. The games' longest films have a small part of that.
constexpr std::size_t mostFilmPixels = 128'000'000;

// A frame says how it differs from the last, in steps that copy, repeat or skip pixels.
constexpr int longStep = 0x80;
constexpr int longCopy = 0x8000;
constexpr int longRepeat = 0xC000;
constexpr std::size_t longestFilmStep = 0x3FFF;

void applyFilmSteps(ByteReader& steps, Bytes& frame) {
    for (std::size_t position = 0; position < frame.size();) {
        const int first = steps.u8();
        const int word = first == longStep ? steps.u16() : 0;
        if (first == longStep && word == 0) {
            return;
        }
        const bool repeats = first == 0 || word >= longRepeat;
        const bool copies = !repeats && (first < longStep || word >= longCopy);
        const std::size_t stated = first == 0          ? steps.u8()
                                   : first != longStep ? first & 0x7F
                                   : word >= longCopy  ? word & longestFilmStep
                                                       : word;
        const std::size_t count = std::min(stated, frame.size() - position);
        const auto place = frame.begin() + static_cast<std::ptrdiff_t>(position);
        if (repeats) {
            std::fill_n(place, count, steps.u8());
        } else if (copies) {
            std::ranges::copy(steps.take(count), place);
        }
        position += count;
    }
}

void applyFilmRecord(ByteView record, Bytes& frame) {
    if (record.empty()) {
        return;
    }
    ByteReader reader(record, 1);
    if (reader.u8() != 0) {
        const std::size_t extra = reader.u16();
        reader.skip(extra + extra % 2);
    }
    if (reader.atEnd()) {
        return;
    }
    const int coding = reader.take(2)[0];
    if (coding == 0) {
        frame = toBytes(reader.take(frame.size()));
    } else if (coding == 1) {
        applyFilmSteps(reader, frame);
    } else {
        throw FormatError(Tr::tr("compression type %1 is unknown").arg(coding));
    }
}

void readFilmFrames(ByteView file, Cutscene& film) {
    ByteReader header(file, 6);
    const std::size_t pageCount = std::min<std::size_t>(header.u16(), mostFilmPages);
    const std::size_t recordCount = header.u32();
    const bool lastLoopsBack = ByteReader(file, 0x1A).u8() != 0;
    const std::size_t frameCount = recordCount - (lastLoopsBack && recordCount > 0 ? 1 : 0);
    Bytes frame(static_cast<std::size_t>(film.size.width()) * film.size.height());
    if (frameCount > 0xFFFF || frameCount * frame.size() > mostFilmPixels) {
        throw FormatError(Tr::tr("it claims to have %1 frames").arg(frameCount));
    }
    std::multimap<int, std::size_t> pagesByFirstRecord;
    for (std::size_t page = 0; page < pageCount; ++page) {
        pagesByFirstRecord.emplace(ByteReader(file, filmPageListOffset + 6 * page).u16(), page);
    }
    for (const auto& [firstRecord, page] : pagesByFirstRecord) {
        const std::size_t count = ByteReader(file, filmPageListOffset + 6 * page + 2).u16();
        ByteReader records(file, firstFilmPageOffset + page * filmPageSize + filmPageHeaderSize);
        ByteReader sizes(records.take(2 * count));
        while (!sizes.atEnd() && film.frames.size() < frameCount) {
            applyFilmRecord(records.take(sizes.u16()), frame);
            film.frames.push_back(frame);
        }
    }
    if (film.frames.size() < frameCount) {
        throw FormatError(Tr::tr("it has only %1 of its %2 frames").arg(film.frames.size()).arg(frameCount));
    }
}

/// `before` is empty for the first frame.
Bytes filmRecord(ByteView frame, ByteView before) {
    constexpr std::size_t shortestWorthAStep = 6;
    const auto lengthFrom = [&](std::size_t start, auto holds) {
        std::size_t end = start;
        while (end < frame.size() && end - start < longestFilmStep && holds(end)) {
            ++end;
        }
        return end - start;
    };
    const auto unchanged = [&](std::size_t start) {
        return lengthFrom(start, [&](std::size_t at) { return !before.empty() && frame[at] == before[at]; });
    };
    const auto repeated = [&](std::size_t start) {
        return lengthFrom(start, [&](std::size_t at) { return frame[at] == frame[start]; });
    };
    ByteWriter record;
    record.bytes(Bytes{'B', 0, 1, 0});
    for (std::size_t position = 0, count = 0; position < frame.size(); position += count) {
        record.u8(longStep);
        if (count = unchanged(position); count >= shortestWorthAStep) {
            record.u16(count);
        } else if (count = repeated(position); count >= shortestWorthAStep) {
            record.u16(longRepeat | count);
            record.u8(frame[position]);
        } else {
            count = lengthFrom(
                position, [&](std::size_t at) { return std::max(unchanged(at), repeated(at)) < shortestWorthAStep; });
            record.u16(longCopy | count);
            record.bytes(frame.subspan(position, count));
        }
    }
    record.bytes(Bytes{longStep, 0, 0});
    return record.finish();
}

struct FilmPage {
    std::size_t firstRecord = 0;
    ByteWriter sizes;
    ByteWriter records;

    void describe(ByteWriter& file) const {
        file.u16(firstRecord);
        file.u16(sizes.size() / 2);
        file.u16(records.size());
    }
};

std::vector<FilmPage> filmPages(const std::vector<Bytes>& frames) {
    std::vector<FilmPage> pages;
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const Bytes record = filmRecord(frames[index], index == 0 ? ByteView() : ByteView(frames[index - 1]));
        const std::size_t needed = filmPageHeaderSize + 2 + record.size();
        if (pages.empty() || pages.back().sizes.size() + pages.back().records.size() + needed > filmPageSize) {
            pages.push_back({index});
        }
        if (needed > filmPageSize || pages.size() > mostFilmPages) {
            throw FormatError(Tr::tr("the film is too large for its format"));
        }
        pages.back().sizes.u16(record.size());
        pages.back().records.bytes(record);
    }
    return pages;
}

} // namespace

Palette readCutscenePalette(ByteView file) {
    if (!hasTag(file, "LPF ")) {
        throw FormatError(Tr::tr("it is not a cutscene"));
    }
    ByteReader reader(file, filmPaletteOffset);
    Palette palette{};
    for (QRgb& colour : palette) {
        colour = reader.u32() | 0xFF000000;
    }
    return palette;
}

Cutscene readCutscene(ByteView file) {
    constexpr int largestSide = 1024;
    Cutscene film{.palette = readCutscenePalette(file)};
    ByteReader header(file, 0x14);
    film.size = QSize{header.u16(), header.u16()};
    film.framesPerSecond = ByteReader(file, filmRateOffset).u16();
    if (film.size.isEmpty() || film.size.width() > largestSide || film.size.height() > largestSide) {
        throw FormatError(Tr::tr("it claims to have %1 x %2 pixels").arg(film.size.width()).arg(film.size.height()));
    }
    try {
        readFilmFrames(file, film);
    } catch (const FormatError& error) {
        film.flaw = error.message();
    }
    return film;
}

Bytes writeCutscene(const Cutscene& cutscene) {
    std::vector<FilmPage> pages = filmPages(cutscene.frames);
    ByteWriter file;
    const auto padTo = [&file](std::size_t offset) { file.zeros(offset - file.size()); };
    writeTag(file, "LPF ");
    file.u16(mostFilmPages);
    file.u16(pages.size());
    file.u32(cutscene.frames.size());
    file.u16(256); // The most records of a page.
    file.u16(filmPageListOffset);
    writeTag(file, "ANIM");
    file.u16(cutscene.size.width());
    file.u16(cutscene.size.height());
    file.bytes(Bytes{0, 0, 0, 0, 0, 1, 0, 1}); // No record that loops back, 256 colours, and steps.
    padTo(filmRateOffset - 4);
    file.u32(cutscene.frames.size());
    file.u16(cutscene.framesPerSecond);
    padTo(filmPaletteOffset);
    for (const QRgb colour : cutscene.palette) {
        file.u32(colour & 0xFFFFFF);
    }
    for (const FilmPage& page : pages) {
        page.describe(file);
    }
    for (std::size_t index = 0; index < pages.size(); ++index) {
        padTo(firstFilmPageOffset + index * filmPageSize);
        pages[index].describe(file);
        file.u16(0);
        file.bytes(pages[index].sizes.finish());
        file.bytes(pages[index].records.finish());
    }
    return file.finish();
}

QString CutscenePart::fileName() const {
    return QString("CS%1.N%2").arg(cutscene, 3, 8, QChar('0')).arg(part, 2, 8, QChar('0'));
}

std::optional<CutscenePart> filmBehindBackdrop(ByteView script, int cutscene, int backdrop) {
    constexpr int nextFile = 5;
    constexpr int openFile = 8;
    constexpr int showBackdrop = 22;
    constexpr std::size_t unknown = 0xFFFF;
    static constexpr std::size_t argumentCounts[]{2, 0, 2,       1,       2, 0, 0, 1, 2, 1, 1, 1, 1, 3,
                                                  2, 0, unknown, unknown, 4, 3, 3, 2, 3, 3, 1, 1, 1, 1};
    CutscenePart film{cutscene, 1};
    for (ByteReader reader(script); reader.remaining() >= 4;) {
        reader.skip(2); // The frame at which it happens.
        const std::size_t command = reader.u16();
        if (command >= std::size(argumentCounts) || 2 * argumentCounts[command] > reader.remaining()) {
            break;
        }
        ByteReader arguments(reader.take(2 * argumentCounts[command]));
        if (command == nextFile) {
            ++film.part;
        } else if (command == openFile) {
            film = {arguments.u16(), arguments.u16()};
        } else if (command == showBackdrop && ByteReader(arguments.take(6), 4).u16() == backdrop) {
            return film;
        }
    }
    return std::nullopt;
}

} // namespace stygian::uw
