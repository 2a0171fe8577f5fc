#pragma once

#include "editor-core/games/wolf3d/features/catalogue/WolfAssets.h"
#include "editor-core/games/wolf3d/graphics/WolfArt.h"
#include "editor-core/games/wolf3d/sample/art/SampleArt.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {

/// A project with no levels, to hold a set's side files.
class LevellessProject final : public Project {
public:
    explicit LevellessProject(const QString& path) : Project(path, Folder(path)) {}

    QString gameId() const override { return "wolf3d"; }
    QString gameName() const override { return {}; }
    bool has(Trait /*trait*/) const override { return false; }
    std::vector<LevelEntry> levelEntries() const override { return {}; }
    Level* level(LevelId /*id*/) override { return nullptr; }
    std::optional<PlayerPlace> start() const override { return {}; }
    std::optional<PlayerPlace> player() const override { return {}; }
    const std::vector<Kind>& kinds() const override { return m_kinds; }
    const Picture& pictureOf(KindId /*kind*/) const override { return m_picture; }
    QStringList warnings() const override { return {}; }
    std::map<QString, Buffer*> buffers() override { return {}; }

private:
    std::vector<Kind> m_kinds;
    Picture m_picture{QImage()};
};

inline const std::vector<FileContent>& sampleArtFiles() {
    static const std::vector<FileContent> files = wolf::sampleArt("WL1");
    return files;
}

/// The art and the assets of these files, in a temporary folder.
struct ArtRig {
    explicit ArtRig(const std::vector<FileContent>& files = sampleArtFiles()) {
        for (const FileContent& file : files) {
            write(file.path, file.bytes);
        }
    }

    void write(const QString& name, ByteView bytes) const { writeFileAtomically(folder.filePath(name), bytes); }
    Bytes content(const QString& stem) { return project.sideFile(set.pathOf(stem)).content(); }

    AssetGroup& group(const QString& place) {
        const std::vector<AssetGroup*> all = assets.groups();
        return **std::ranges::find_if(all, [&](AssetGroup* each) { return each->place().folder == place; });
    }

    template <typename Content>
    Content read(const QString& place, int id) {
        return std::get<Content>(group(place).asset({static_cast<AssetId>(id)}).content);
    }

    /// One undo step.
    void replace(const QString& place, int id, const Replacement& replacement) {
        Transaction edit(project.history());
        group(place).replace(static_cast<AssetId>(id), replacement);
        edit.commit("Replace");
    }

    void import(const QString& place, int id, const QImage& picture) {
        replace(place, id, fitPicture(picture, group(place).pictureRules(static_cast<AssetId>(id))));
    }

    QTemporaryDir folder;
    LevellessProject project{folder.path()};
    wolf::GameSet set{project.root(), "WL1"};
    wolf::WolfArt art{project, set};
    wolf::WolfAssets assets{project, set, {.wall = [](wolf::WallPage page) { return raw(page) == 0 ? "stone" : ""; }}};
};

inline QImage plainPicture(QSize size, QColor colour) {
    QImage image(size, QImage::Format_ARGB32);
    image.fill(colour);
    return image;
}

} // namespace stygian::test
