#include "tests/support/TestLevel.h"

#include "editor-core/editing/tools/Tools.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/io/Files.h"

#include <QFileInfo>
#include <QProcess>

#include <set>

namespace stygian {

void PrintTo(Cell cell, std::ostream* out) {
    *out << cell.text().toStdString();
}

void PrintTo(Area area, std::ostream* out) {
    *out << area.width << 'x' << area.height << " at " << area.first().text().toStdString();
}

} // namespace stygian

namespace stygian::test {

using namespace uw;

namespace {

/// One level's bytes, with the offsets written out again from the format's description.
class LevelAudit {
public:
    explicit LevelAudit(const Bytes& level) : m_level(level) {}

    std::vector<std::string> faults() {
        for (int tile = 0; tile < 4096; ++tile) {
            walk(word(4 * tile + 2) >> 6, tile, true);
        }
        countFree(0x7300, 0x7C02);
        countFree(0x74FC, 0x7C04);
        for (int slot = 2; slot < 1024; ++slot) {
            require(m_uses[slot] == 1, "is not free or held exactly once", slot);
        }
        const auto active = m_level.begin() + 0x7AFC;
        require(std::multiset<int>(active, active + word(0x7C00)) == m_mobilesOnTiles, "the active list is wrong", 0);
        checkList(0x7C08, 6, 6);
        checkList(0x7D88, 2, 0);
        checkReferences();
        return m_faults;
    }

private:
    int word(std::size_t offset) const { return m_level.at(offset) | m_level.at(offset + 1) << 8; }
    int word(int slot, int offset) const {
        return word((slot < 256 ? 0x4000 + 27 * slot : 0x5B00 + 8 * (slot - 256)) + offset);
    }
    int item(int slot) const { return word(slot, 0) & 511; }

    void require(bool holds, const std::string& fault, int slot) {
        if (!holds) {
            m_faults.push_back("slot " + std::to_string(slot) + ": " + fault);
        }
    }

    void walk(int slot, int tile, bool isOnTile) {
        for (; slot != 0 && ++m_uses[slot] == 1; slot = word(slot, 4) >> 6) {
            m_held.insert(slot);
            require(slot < 256 || item(slot) >> 6 != 1, "a critter in a static slot", slot);
            if (slot < 256 && isOnTile) {
                m_mobilesOnTiles.insert(slot);
                require(word(slot, 0x16) >> 4 == (tile % 64 << 6 | tile / 64), "names another tile", slot);
            }
            if (word(slot, 0) >> 15 == 0) {
                walk(word(slot, 6) >> 6, tile, false);
            }
        }
    }

    void countFree(std::size_t stack, std::size_t top) {
        for (int i = 0; i <= static_cast<std::int16_t>(word(top)); ++i) {
            ++m_uses[word(stack + 2 * i)];
        }
    }

    void checkList(std::size_t list, std::size_t stride, int shift) {
        for (std::size_t at = list; at < std::min(m_level.size(), list + 64 * stride) && word(at) >> shift != 0;
             at += stride) {
            require(m_held.contains(word(at) >> shift), "is listed but not held", word(at) >> shift);
        }
    }

    void checkReferences() {
        std::map<int, int> triggersOfTrap;
        for (const int slot : m_held) {
            const int link = word(slot, 6) >> 6;
            const bool isTrigger = item(slot) >> 5 == 0x0D;
            require(!isTrigger || word(slot, 0) >> 15 == 1, "a trigger owns its link", slot);
            require(link == 0 || !(isTrigger || item(slot) == 0x18B) || m_held.contains(link), "points at a free slot",
                    slot);
            if (isTrigger && link != 0) {
                require(item(link) >> 5 == 0x0C, "points at no trap", slot);
                require(++triggersOfTrap[link] <= (word(link, 0) >> 9 & 15), "counts too few triggers", link);
            }
        }
    }

    const Bytes& m_level;
    std::map<int, int> m_uses;
    std::set<int> m_held;
    std::multiset<int> m_mobilesOnTiles;
    std::vector<std::string> m_faults;
};

} // namespace

TestLevel::TestLevel(Edition edition) {
    LevelBlocks blocks = LevelBlocks::blank(edition);
    for (const Cell cell : CellSet(room)) {
        writeBits(blocks.level, tileBits::type.at(TileMap::offsetOf(cell)), raw(CellShape::Open));
        writeBits(blocks.level, tileBits::height.at(TileMap::offsetOf(cell)), roomHeight);
    }
    const std::size_t doors = blocks.mapping.size() - 6;
    for (std::size_t at = 0; at < blocks.mapping.size(); at += at < doors ? 2 : 1) {
        const bool isUw1Floor = edition == Edition::Uw1 && at >= 96;
        blocks.mapping[at] = static_cast<std::uint8_t>(at >= doors ? at - doors : at / 2 - (isUw1Floor ? 48 : 0));
    }
    LevelArchive archive = LevelArchive::empty(edition);
    archive.write(1, blocks);
    archive.write(2, blocks);
    writeFileAtomically(folder.filePath("DATA/LEV.ARK"), archive.bytes());
    addStandardTools(editor);
    editor.setProject(openUnderworld(folder.path()));
}

void TestLevel::edit(const std::function<void()>& change) const {
    Transaction transaction(project().history());
    change();
    transaction.commit("Test");
}

Slot TestLevel::place(ItemId item, Cell cell) const {
    ThingId placed{};
    edit([&] { placed = level().addThing(static_cast<KindId>(item), {cell.centre()}); });
    return slotOf(placed);
}

Slot TestLevel::place(TrapKind kind, Cell cell) const {
    return place(itemOf(level().edition(), kind), cell);
}

Slot TestLevel::place(TriggerKind kind, Cell cell) const {
    return place(itemOf(level().edition(), kind), cell);
}

Slot TestLevel::link(Slot from, Slot to) const {
    ThingId firing{};
    edit([&] { firing = level().link({objects().cellOf(from), thingOf(from)}, {objects().cellOf(to), thingOf(to)}); });
    return slotOf(firing);
}

namespace {

template <typename Subject>
const Field<Subject>& requireField(const std::vector<Field<Subject>>& fields, QStringView id) {
    const Field<Subject>* field = findField(fields, id);
    if (field == nullptr) {
        throw std::invalid_argument("no field " + id.toString().toStdString());
    }
    return *field;
}

} // namespace

void TestLevel::set(Cell cell, QStringView field, int value) const {
    edit([&] { requireField(level().cellFields(), field).assign(cell, value); });
}

int TestLevel::get(Cell cell, QStringView field) const {
    return requireField(level().cellFields(), field).get(cell).number();
}

void TestLevel::set(Slot slot, QStringView field, const FieldValue& value) const {
    edit([&] { requireField(level().thingFields(thingOf(slot)), field).assign(thingOf(slot), value); });
}

FieldValue TestLevel::get(Slot slot, QStringView field) const {
    return requireField(level().thingFields(thingOf(slot)), field).get(thingOf(slot));
}

void TestLevel::corrupt(BitField bits, int value) const {
    LevelBlocks blocks = level().blocks();
    writeBits(blocks.level, bits, value);
    edit([&] { level().assign(blocks); });
}

void TestLevel::corrupt(Slot slot, BitField bits, int value) const {
    corrupt(bits.at(layout::recordOffset(slot)), value);
}

std::string editionName(const testing::TestParamInfo<Edition>& info) {
    return gameIdOf(info.param).toStdString();
}

std::vector<std::string> slotFaults(const Bytes& archive) {
    const LevelArchive levels(archive);
    std::vector<std::string> faults;
    for (int number = 1; number <= layout::levelCount(levels.edition()); ++number) {
        if (levels.hasLevel(number)) {
            for (const std::string& fault : LevelAudit(levels.read(number).level).faults()) {
                faults.push_back("level " + std::to_string(number) + ", " + fault);
            }
        }
    }
    return faults;
}

std::optional<std::string> runArkcheck(const QStringList& arguments) {
    const QString checker = realData("../tools/arkcheck");
    if (!QFileInfo::exists(checker)) {
        return std::nullopt;
    }
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start("python3", QStringList{checker} + arguments);
    process.waitForFinished();
    return process.readAll().toStdString();
}

void expectSound(const Bytes& archive) {
    EXPECT_THAT(slotFaults(archive), testing::IsEmpty());
    const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("LEV.ARK"), archive);
    if (const auto output = runArkcheck({"check", folder.filePath("LEV.ARK")})) {
        EXPECT_EQ(*output, "0 faults\n");
    }
}

} // namespace stygian::test
