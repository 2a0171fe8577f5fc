#include "editor-core/games/ultima7/features/catalogue/U7Assets.h"

#include "editor-core/games/ultima7/features/catalogue/ArchiveGroup.h"
#include "editor-core/games/ultima7/features/catalogue/RecordSheet.h"
#include "editor-core/games/ultima7/features/catalogue/ShapeSheet.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::u7 {
namespace {

/// These have a sheet even where the file is missing, so that a mod can bring it.
QStringList usualArchives() {
    return {artFile::shapes,   "faces.vga",         "fonts.vga",   "gumps.vga",    "paperdol.vga", "sprites.vga",
            artFile::palettes, artFile::colourMaps, "mainshp.flx", "endshape.flx", "pointers.shp"};
}

/// The world's shapes come first, and its many files of fixed objects last.
int rankOf(const std::unique_ptr<ArchiveGroup>& group) {
    const AssetGroup::Place& place = group->place();
    return place.title == artFile::shapes         ? 0
           : place.folder.startsWith("shapes/")   ? 1
           : place.folder.startsWith("palettes/") ? 2
           : place.title.startsWith("u7ifix")     ? 4
                                                  : 3;
}

} // namespace

U7Assets::U7Assets(Project& project, GameFolders folders, ShapeArt& art)
    : m_files(project, std::move(folders)), m_art(art) {
    // A save may have written the archives that are edited elsewhere.
    QObject::connect(&project.history().stack(), &QUndoStack::cleanChanged, &m_listener, [this](bool isClean) {
        if (isClean) {
            forgetDisk();
        }
    });
    QObject::connect(&project, &Project::relocated, &m_listener, [this] { forgetDisk(); });
}

U7Assets::~U7Assets() = default;

void U7Assets::forgetDisk() {
    m_files.forgetDisk();
    if (m_groups) {
        std::ranges::for_each(*m_groups, &ArchiveGroup::forgetEntries);
    }
}

const Sheet* U7Assets::shapeSheet() {
    try {
        if (!m_shapeSheet) {
            m_shapeSheet = makeShapeSheet(m_files, m_art);
        }
        return &*m_shapeSheet;
    } catch (const FileError& error) {
        m_shapeSheetFailure = error.message();
        return nullptr;
    }
}

std::vector<const Sheet*> U7Assets::sheets() {
    if (!m_recordSheets) {
        m_recordSheets.emplace();
        QStringList names = usualArchives() + m_files.names();
        names.removeDuplicates();
        for (const QString& name : names) {
            try {
                if (ArtFiles::isEditable(name)) {
                    m_recordSheets->push_back(recordSheet(m_files, name));
                }
            } catch (const FileError&) {
                // Its group says why it cannot be read.
            }
        }
    }
    std::vector<const Sheet*> all;
    if (const Sheet* shapes = shapeSheet()) {
        all.push_back(shapes);
    }
    for (const Sheet& sheet : *m_recordSheets) {
        all.push_back(&sheet);
    }
    return all;
}

bool U7Assets::holdsAssets(const QString& name) const {
    // By name too, so that a damaged archive is reported.
    if (ArtFiles::isEditable(name) || name.endsWith(".flx")) {
        return true;
    }
    try {
        return Flex::isFlex(readFile(m_files.folders().pathOf(name)));
    } catch (const FileError&) {
        return false;
    }
}

std::vector<AssetGroup*> U7Assets::groups() {
    if (!m_groups) {
        m_groups.emplace();
        for (const QString& name : m_files.names()) {
            if (holdsAssets(name)) {
                m_groups->push_back(std::make_unique<ArchiveGroup>(m_files, m_art, name));
            }
        }
        std::ranges::stable_sort(*m_groups, {}, rankOf);
    }
    std::vector<AssetGroup*> all(m_groups->size());
    std::ranges::transform(*m_groups, all.begin(), [](const auto& group) { return group.get(); });
    return all;
}

QStringList U7Assets::writeShapeTable(const Folder& folder) {
    const Sheet* sheet = shapeSheet();
    if (sheet == nullptr) {
        return {m_shapeSheetFailure};
    }
    writeFileAtomically(folder.pathOf("shapes.csv"), utf8Of(shapeSheetAsCsv(*sheet, m_art)));
    return {};
}

std::vector<ExtraOutput> U7Assets::extras() {
    return {{Tr::tr("Shape flags and sizes"), [this](const Folder& folder) { return writeShapeTable(folder); }}};
}

QStringList U7Assets::sourceFolders() {
    return {m_files.folders().staticFolder.path(), m_files.folders().patch.path()};
}

} // namespace stygian::u7
