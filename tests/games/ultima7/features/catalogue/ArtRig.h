#pragma once

#include "editor-core/games/ultima7/features/catalogue/U7Assets.h"
#include "editor-core/games/ultima7/sample/art/SampleArt.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::u7 {

/// A game with art, and no world.
class ArtOnlyProject final : public Project {
public:
    explicit ArtOnlyProject(const Folder& game, const QString& staticName = "static")
        : Project(game.path(), game), art(*this, {game.folder(staticName), game.folder("patch")}),
          assets(*this, {game.folder(staticName), game.folder("patch")}, art) {
        addSheets([this] { return assets.sheets(); });
    }

    QString gameId() const override { return "ultima7"; }
    QString gameName() const override { return gameId(); }
    std::vector<LevelEntry> levelEntries() const override { return {}; }
    Level* level(LevelId /*id*/) override { return nullptr; }
    std::optional<PlayerPlace> start() const override { return {}; }
    std::optional<PlayerPlace> player() const override { return {}; }
    const std::vector<Kind>& kinds() const override { return m_kinds; }
    const Picture& pictureOf(KindId /*kind*/) const override { return art.picture({}); }
    QStringList warnings() const override { return art.warnings(); }
    bool has(Trait /*trait*/) const override { return false; }
    std::map<QString, Buffer*> buffers() override { return {}; }

    AssetGroup& group(const QString& name) {
        for (AssetGroup* each : assets.groups()) {
            if (each->place().title == name) {
                return *each;
            }
        }
        throw std::logic_error("There is no such group");
    }

    void edit(const std::function<void()>& change) {
        Transaction transaction(history());
        change();
        transaction.commit("Edit");
    }

    void set(ShapeId shape, const char* field, int value) {
        edit([&] { findField(sheet("shapes")->fields, field)->assign(static_cast<RowId>(shape), value); });
    }

    ShapeArt art;
    U7Assets assets;

private:
    std::vector<Kind> m_kinds;
};

/// A temporary game folder with the sample's art.
class ArtFolder {
public:
    ArtFolder() {
        for (const FileContent& file : sampleArt()) {
            write("static/" + file.path, file.bytes);
        }
    }

    Folder folder() const { return Folder(m_temporary.filePath("game")); }
    /// Outside the game.
    QString beside(const QString& name) const { return m_temporary.filePath(name); }
    void write(const QString& name, ByteView bytes) const { writeFileAtomically(folder().pathOf(name), bytes); }
    void remove(const QString& name) const { QFile::remove(folder().pathOf(name)); }

private:
    QTemporaryDir m_temporary;
};

inline Bytes archiveOfRecords(const std::map<int, Bytes>& records) {
    const Bytes blank = Flex::blank("", 0, FileVersion::Original);
    return Flex(blank).with(records, FileVersion::Original);
}

} // namespace stygian::u7
