#include "editor-core/games/wolf3d/graphics/ArtFiles.h"

#include "editor-core/games/wolf3d/formats/media/GamePalette.h"
#include "editor-core/io/Files.h"

namespace stygian::wolf {

ArtFiles::ArtFiles(Project& project, GameSet set)
    : m_project(project), m_set(std::move(set)), m_isAtRoot(m_set.folder.path() == project.root().path()) {}

GameSet ArtFiles::setWith(const QString& stem) const {
    const GameSet moved{m_project.root(), m_set.extension};
    const bool hasMoved = m_isAtRoot && moved.folder.path() != m_set.folder.path() && moved.has(stem) &&
                          m_project.findSideFile(m_set.pathOf(stem)) == nullptr;
    return hasMoved ? moved : m_set;
}

bool ArtFiles::has(const QString& stem) const {
    return m_opened.contains(stem) || setWith(stem).has(stem);
}

SideFile& ArtFiles::file(const QString& stem) {
    auto found = m_opened.find(stem);
    if (found == m_opened.end()) {
        found = m_opened.emplace(stem, &m_project.sideFile(setWith(stem).pathOf(stem))).first;
    }
    return *found->second;
}

const Colours& ArtFiles::colours() {
    if (m_colours.isEmpty()) {
        m_colours = gameColours(family());
        try {
            if (has("PALETTE")) {
                const QString path = setWith("PALETTE").pathOf("PALETTE");
                m_colours = namingFile(path, [&] { return readColours(readFile(path)); });
            }
        } catch (const FileError& error) {
            m_paletteFailure = error.message();
        }
    }
    return m_colours;
}

} // namespace stygian::wolf
