#include "editor-core/games/underworld/model/StoredInventory.h"

#include "editor-core/games/underworld/formats/LevelArchive.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/model/TileMap.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <bitset>

namespace stygian::uw {
namespace {

constexpr int mostCarried = capacityOf(Pool::Static);

BitField placeWord(Edition edition, int place) {
    // After the player's object comes the one on the cursor.
    const std::size_t table = playerBits::playerObject(edition) + layout::mobileSize + layout::staticSize;
    return {table + 2 * static_cast<std::size_t>(place), 6, 10};
}

std::size_t carriedOffset(Edition edition, int number) {
    return playerBits::inventory(edition) + layout::staticSize * static_cast<std::size_t>(number);
}

int storedCarriedCount(Edition edition, ByteView file) {
    return std::max(readBits(file, playerBits::objectCount(edition)) - 1, 0);
}

Slot slotOfCarried(int number) {
    return static_cast<Slot>(layout::firstStaticSlot + number - 1);
}

class InventoryReader {
public:
    InventoryReader(Edition edition, ByteView file)
        : m_edition(edition), m_file(file),
          m_count(storedCarriedCount(edition, file)), m_result{LevelBlocks::blank(edition).level} {
        if (m_count > mostCarried) {
            throw FormatError(Tr::tr("it claims %1 carried objects, more than any level holds").arg(m_count));
        }
        ByteReader(file).skip(carriedOffset(edition, m_count + 1));
    }

    StoredInventory read() {
        std::vector<int> unplaced = readList(readBits(m_file, firstCarried(m_edition)));
        for (int place = 0; place < carryingPlaceCount; ++place) {
            const int number = readBits(m_file, placeWord(m_edition, place));
            if (std::erase(unplaced, number) > 0) {
                chain(headAt(cellOfPlace(place)), {number});
            } else if (number != 0) {
                ++m_result.brokenLinks;
            }
        }
        chain(headAt({0, 1}), unplaced);
        writeFreeSlots();
        return std::move(m_result);
    }

private:
    static BitField headAt(Cell cell) { return tileBits::firstObject.at(TileMap::offsetOf(cell)); }
    static std::size_t offsetInLevel(int number) { return layout::recordOffset(slotOfCarried(number)); }

    /// Copies a list's objects with their contents, and leaves chaining the list itself to the caller.
    std::vector<int> readList(int first) {
        std::vector<int> list;
        for (int number = first; number != 0;) {
            if (number > m_count || m_isRead[number]) {
                ++m_result.brokenLinks;
                break;
            }
            m_isRead[number] = true;
            list.push_back(number);
            const ByteView record = ByteReader(m_file, carriedOffset(m_edition, number)).take(layout::staticSize);
            std::ranges::copy(record, std::span(m_result.level).subspan(offsetInLevel(number)).begin());
            if (readBits(record, objectBits::isQuantity) == 0) {
                chain(objectBits::link.at(offsetInLevel(number)), readList(readBits(record, objectBits::link)));
            }
            number = readBits(record, objectBits::next);
        }
        return list;
    }

    void chain(BitField link, const std::vector<int>& list) {
        for (const int number : list) {
            writeBits(m_result.level, link, raw(slotOfCarried(number)));
            link = objectBits::next.at(offsetInLevel(number));
        }
        writeBits(m_result.level, link, 0);
    }

    /// The lowest is used first, so that new objects follow the old ones in the file.
    void writeFreeSlots() {
        std::size_t count = 0;
        for (int number = mostCarried; number > 0; --number) {
            if (!m_isRead[number]) {
                writeBits(m_result.level, {layout::freeStaticStack + 2 * count++, 0, 16}, raw(slotOfCarried(number)));
            }
        }
        writeBits(m_result.level, layout::freeStaticTop, (static_cast<int>(count) - 1) & 0xFFFF);
    }

    Edition m_edition;
    ByteView m_file;
    int m_count;
    StoredInventory m_result;
    std::bitset<mostCarried + 1> m_isRead;
};

/// Appends a list depth first, and returns the number of each of its objects.
std::vector<int> appendInventoryList(Bytes& file, const ObjectTable& objects, BitField link,
                                     const std::vector<Slot>& list) {
    std::vector<int> numbers;
    for (const Slot slot : list) {
        const std::size_t offset = file.size();
        numbers.push_back(static_cast<int>((offset - playerBits::inventory(objects.edition())) / layout::staticSize));
        writeBits(file, link, numbers.back());
        const ObjectRecord record = objects.record(slot);
        file.insert(file.end(), record.bytes.begin(), record.bytes.begin() + layout::staticSize);
        if (!record.has(objectBits::isQuantity)) {
            appendInventoryList(file, objects, objectBits::link.at(offset), objects.contents(slot));
        }
        link = objectBits::next.at(offset);
    }
    writeBits(file, link, 0);
    return numbers;
}

} // namespace

BitField firstCarried(Edition edition) {
    return objectBits::link.at(playerBits::playerObject(edition));
}

std::vector<Choice> carryingPlaces() {
    std::vector<Choice> places{{0, Tr::tr("Head"), "head"},
                               {1, Tr::tr("Torso"), "torso"},
                               {2, Tr::tr("Gloves"), "gloves"},
                               {3, Tr::tr("Legs"), "legs"},
                               {4, Tr::tr("Boots"), "boots"},
                               {5, Tr::tr("Right shoulder"), "rightShoulder"},
                               {6, Tr::tr("Left shoulder"), "leftShoulder"},
                               {7, Tr::tr("Right hand"), "rightHand"},
                               {8, Tr::tr("Left hand"), "leftHand"},
                               {9, Tr::tr("Right ring"), "rightRing"},
                               {10, Tr::tr("Left ring"), "leftRing"}};
    for (int place = firstBackpackPlace; place < carryingPlaceCount; ++place) {
        const int number = place - firstBackpackPlace + 1;
        places.push_back({place, Tr::tr("Backpack %1").arg(number), QString("backpack%1").arg(number)});
    }
    return places;
}

StoredInventory readInventory(Edition edition, ByteView file) {
    return InventoryReader(edition, file).read();
}

Bytes withInventory(ByteView file, const ObjectTable& objects) {
    const Edition edition = objects.edition();
    std::vector<Slot> outermost;
    std::ranges::copy_if(objects.index().held(), std::back_inserter(outermost),
                         [&](Slot slot) { return objects.holderOf(slot).isTile(); });
    // By slot, which keeps the order that they had in the file.
    std::ranges::sort(outermost);

    Bytes result = toBytes(ByteReader(file).take(carriedOffset(edition, 1)));
    const std::vector<int> numbers = appendInventoryList(result, objects, firstCarried(edition), outermost);
    for (int place = 0; place < carryingPlaceCount; ++place) {
        const std::vector<Slot> there = objects.onTile(cellOfPlace(place));
        writeBits(result, placeWord(edition, place),
                  there.empty() ? 0 : numbers.at(std::ranges::find(outermost, there.front()) - outermost.begin()));
    }
    writeBits(result, playerBits::objectCount(edition), static_cast<int>(objects.index().held().size()) + 1);

    ByteReader rest(file, carriedOffset(edition, storedCarriedCount(edition, file) + 1));
    std::ranges::copy(rest.take(rest.remaining()), std::back_inserter(result));
    return result;
}

} // namespace stygian::uw
