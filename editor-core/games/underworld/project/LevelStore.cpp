#include "editor-core/games/underworld/project/LevelStore.h"

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

/// One of the demo's files, and the part of the level that it holds.
struct DemoPart {
    const char* suffix;
    Bytes LevelBlocks::*block;
    ByteRange range;
};

constexpr DemoPart demoParts[]{
    {"ST", &LevelBlocks::level, {0, layout::animationList}},
    {"ANX", &LevelBlocks::level, {layout::animationList, layout::timerList - layout::animationList}},
    {"TXM", &LevelBlocks::mapping, {0, layout::mappingSize(Edition::Uw1)}},
};

QString demoFileName(const Folder& root, const QString& tileFile, const DemoPart& part) {
    if (&part == &demoParts[0]) {
        return tileFile;
    }
    const QString name = tileFile.chopped(QFileInfo(tileFile).suffix().size()) + part.suffix;
    return root.pathOf(name).right(name.size());
}

} // namespace

LevelStore LevelStore::archive(const Folder& root, const QString& name) {
    return {namingFile(root.pathOf(name), [&] { return LevelArchive(root.read(name)); }), name};
}

LevelStore LevelStore::blank(Edition edition, const QString& name) {
    return {LevelArchive::empty(edition), name};
}

LevelStore LevelStore::demo(const Folder& root, const QString& name) {
    LevelStore store = blank(Edition::Uw1, name);
    store.m_isDemo = true;
    LevelBlocks blocks = LevelBlocks::blank(Edition::Uw1);
    for (const DemoPart& part : demoParts) {
        const QString file = demoFileName(root, name, part);
        if (file != name && !root.hasFile(file)) {
            continue;
        }
        const Bytes& bytes = store.m_demoFiles[file] = root.read(file);
        const ByteView content = namingFile(root.pathOf(file), [&] { return ByteReader(bytes).take(part.range.size); });
        std::ranges::copy(content, (blocks.*part.block).begin() + static_cast<std::ptrdiff_t>(part.range.offset));
    }
    store.m_archive.write(1, blocks);
    return store;
}

LevelArchive LevelStore::withEdits(const EditedLevels& edits, Packing packing) const {
    LevelArchive archive = m_archive;
    if (packing == Packing::Recompress) {
        archive.recompress();
    }
    for (const auto& [number, blocks] : edits) {
        archive.write(number, blocks);
    }
    return archive;
}

std::vector<ProjectFile> LevelStore::files(const std::function<LevelArchive(Packing)>& edited) const {
    if (!m_isDemo) {
        return {{m_name, [edited](Packing packing) { return edited(packing).bytes(); }}};
    }
    std::vector<ProjectFile> files;
    for (const DemoPart& part : demoParts) {
        const auto opened = std::ranges::find_if(m_demoFiles, [&](const auto& file) {
            return &part == &demoParts[0] ? file.first == m_name
                                          : file.first.endsWith(part.suffix, Qt::CaseInsensitive);
        });
        const bool exists = opened != m_demoFiles.end();
        const QString name = exists ? opened->first : m_name.chopped(QFileInfo(m_name).suffix().size()) + part.suffix;
        files.push_back(
            {name, [edited, part, bytes = exists ? opened->second : Bytes(part.range.size)](Packing packing) {
                 const LevelBlocks blocks = edited(packing).read(1);
                 Bytes content = bytes;
                 std::ranges::copy(ByteReader(blocks.*part.block, part.range.offset).take(part.range.size),
                                   content.begin());
                 return content;
             }});
    }
    return files;
}

} // namespace stygian::uw
