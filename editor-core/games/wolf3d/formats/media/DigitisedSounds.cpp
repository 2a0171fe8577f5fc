#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QLocale>

namespace stygian::wolf {
namespace {

struct ListedSound {
    /// Counted from the first sound page.
    int firstPage = 0;
    std::size_t length = 0;

    int pageCount() const { return static_cast<int>((length + largestPage - 1) / largestPage); }
};

std::vector<ListedSound> readSoundList(const VswapFile& file) {
    std::vector<ListedSound> list;
    ByteReader reader(file.firstSound() < file.pageCount() ? file.page(file.pageCount() - 1) : ByteView());
    while (reader.remaining() >= 4 && reader.position() < largestPage) {
        list.push_back({reader.u16(), reader.u16()});
    }
    return list;
}

Bytes writeSoundList(const std::vector<ListedSound>& list) {
    ByteWriter writer;
    for (const ListedSound& sound : list) {
        writer.u16(sound.firstPage);
        writer.u16(sound.length);
    }
    return writer.finish();
}

ListedSound listedSound(const std::vector<ListedSound>& list, int number) {
    if (number < 0 || number >= std::ssize(list)) {
        throw FormatError(Tr::tr("it has no sound %1").arg(number));
    }
    return list[number];
}

std::vector<ByteView> cutIntoPages(ByteView samples) {
    if (samples.size() > mostDigitisedSamples) {
        const auto seconds = [](std::size_t count) {
            return QLocale().toString(static_cast<double>(count) / digitisedRate, 'f', 2);
        };
        throw FormatError(Tr::tr("the sound lasts %1 seconds, and the game plays at most %2")
                              .arg(seconds(samples.size()), seconds(mostDigitisedSamples)));
    }
    std::vector<ByteView> pages;
    for (ByteReader reader(samples); !reader.atEnd();) {
        pages.push_back(reader.take(std::min(reader.remaining(), largestPage)));
    }
    return pages;
}

/// Otherwise some share pages, and replacing one would spoil another.
void requireOneAfterAnother(const std::vector<ListedSound>& list, int pageCount) {
    int end = 0;
    for (const ListedSound& sound : list) {
        if (sound.firstPage < end || sound.firstPage > pageCount) {
            throw FormatError(Tr::tr("its list of sounds does not follow its pages"));
        }
        end = sound.firstPage + sound.pageCount();
    }
}

} // namespace

int digitisedCount(const VswapFile& file) {
    return static_cast<int>(readSoundList(file).size());
}

Bytes digitisedSamples(const VswapFile& file, int number) {
    const ListedSound sound = listedSound(readSoundList(file), number);
    const int first = file.firstSound() + sound.firstPage;
    Bytes samples;
    for (const ByteView page : file.pages(first, std::min(first + sound.pageCount(), file.pageCount() - 1))) {
        samples.insert(samples.end(), page.begin(), page.end());
    }
    if (!samples.empty() && samples.size() < sound.length) {
        throw FormatError(Tr::tr("some of its pages are missing"));
    }
    samples.resize(std::min(samples.size(), sound.length));
    return samples;
}

Bytes withDigitisedSamples(const VswapFile& file, int number, ByteView samples) {
    std::vector<ListedSound> list = readSoundList(file);
    const ListedSound old = listedSound(list, number);
    const int listPage = file.pageCount() - 1;
    requireOneAfterAnother(list, listPage - file.firstSound());
    const int first = file.firstSound() + old.firstPage;
    const int end = number + 1 < std::ssize(list) ? file.firstSound() + list[number + 1].firstPage : listPage;

    // The engine counts the sounds by adding up their pages, so one that is left out keeps its length.
    const std::vector<ByteView> own = samples.empty() ? std::vector<ByteView>(end - first) : cutIntoPages(samples);
    list[number].length = samples.empty() ? old.length : samples.size();
    for (ListedSound& later : std::span(list).subspan(number + 1)) {
        later.firstPage += static_cast<int>(own.size()) - (end - first);
    }

    const Bytes listBytes = writeSoundList(list);
    std::vector<ByteView> pages = file.pages(0, first);
    std::ranges::copy(own, std::back_inserter(pages));
    std::ranges::copy(file.pages(end, listPage), std::back_inserter(pages));
    pages.emplace_back(listBytes);
    return writeVswap(file.firstSprite(), file.firstSound(), pages);
}

std::vector<Bytes> digitisedPages(const std::vector<Bytes>& sounds) {
    std::vector<Bytes> pages;
    std::vector<ListedSound> list;
    for (const Bytes& samples : sounds) {
        list.push_back({static_cast<int>(pages.size()), samples.size()});
        std::ranges::transform(cutIntoPages(samples), std::back_inserter(pages), toBytes);
    }
    pages.push_back(writeSoundList(list));
    return pages;
}

Sound soundOfSamples(ByteView samples) {
    Sound sound{digitisedRate};
    for (const int sample : samples) {
        sound.samples.push_back(static_cast<std::int16_t>((sample - 128) * 256));
    }
    return sound;
}

Bytes samplesOfSound(const Sound& sound) {
    Bytes samples;
    for (const int sample : resampled(sound, digitisedRate).samples) {
        samples.push_back(std::min((sample + 32768 + 128) / 256, 255));
    }
    return samples;
}

} // namespace stygian::wolf
