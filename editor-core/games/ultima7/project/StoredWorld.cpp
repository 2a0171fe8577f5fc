#include "editor-core/games/ultima7/project/StoredWorld.h"

#include "editor-core/games/ultima7/formats/FixedFile.h"
#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/games/ultima7/formats/PatchNames.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QRegularExpression>

#include <set>

namespace stygian::u7 {
namespace {

std::optional<LevelId> mapOfFolder(const QString& name) {
    static const QRegularExpression pattern("\\Amap([0-9a-f]{2})\\z", QRegularExpression::CaseInsensitiveOption);
    const int number = pattern.match(name).captured(1).toInt(nullptr, 16);
    return number > 0 ? std::optional(static_cast<LevelId>(number + 1)) : std::nullopt;
}

} // namespace

QStringList gameFilesIn(const Folder& folder) {
    QStringList names = folder.fileNames();
    for (const QString& inner : folder.folderNames()) {
        for (const QString& name : mapOfFolder(inner) ? folder.folder(inner).fileNames() : QStringList()) {
            names += inner + '/' + name;
        }
    }
    return names;
}

StoredWorld::Names StoredWorld::namesIn(const Folder& folder) {
    Names names;
    for (const QString& name : gameFilesIn(folder)) {
        // Of two that differ in case alone, Exult takes the one in lower case, which sorts last.
        names[name.toLower()] = folder.path() + '/' + name;
    }
    return names;
}

StoredWorld::StoredWorld(Install install)
    : m_install(std::move(install)), m_staticNames(namesIn(m_install.folders.staticFolder)),
      m_patchNames(namesIn(m_install.folders.patch)) {
    const Bytes* chunkBytes = load("u7chunks");
    constexpr std::size_t headerSample = 16;
    if (chunkBytes != nullptr) {
        m_usualVersion = readChunks(ByteView(*chunkBytes).first(std::min(headerSample, chunkBytes->size()))).version;
    } else if (!pathOf("u7map").isEmpty()) {
        m_warnings += FileError(m_install.folders.pathOf("u7chunks"),
                                Tr::tr("there is no such file, so the ground cannot be shown"))
                          .message();
    }
    // A mod's file spells out its patch folder, which Exult then takes as it is.
    const bool needsUpper = m_install.modFile.isEmpty() && needsUpperCase(m_install.folders.patch);
    for (const auto& [name, path] : m_patchNames) {
        if (needsUpper && !path.endsWith(name.toUpper()) && (name.contains("u7") || m_staticNames.contains(name))) {
            m_warnings +=
                FileError(path,
                          Tr::tr("Exult may not find it in an upper-case folder. Rename it to %1").arg(name.toUpper()))
                    .message();
        }
    }
    try {
        readState();
    } catch (const FileError& error) {
        m_warnings += error.message();
    }
    m_title = titleOf(m_state);
}

QString StoredWorld::pathOf(const QString& name) const {
    const Names& names = isInPatch(name) ? m_patchNames : m_staticNames;
    const auto found = names.find(name);
    return found != names.end() ? found->second : QString();
}

const Bytes* StoredWorld::load(const QString& name) {
    const QString path = pathOf(name);
    return path.isEmpty() ? nullptr : &(m_originals[name] = readFile(path));
}

const Bytes* StoredWorld::original(const QString& name) const {
    const auto found = m_originals.find(name);
    return found != m_originals.end() ? &found->second : nullptr;
}

void StoredWorld::readState() {
    // That folder is the running game of the game itself, not of a mod.
    const Folder running = m_install.root.folder("gamedat");
    const Names names = m_install.modFile.isEmpty() ? namesIn(running) : Names();
    m_isRunningGame = std::ranges::any_of(names, [](const auto& name) { return name.first.startsWith("u7ireg"); });
    m_statePath = m_isRunningGame ? running.path() : pathOf("initgame.dat");
    if (m_isRunningGame) {
        for (const auto& [name, path] : names) {
            if (name.contains("u7ireg") || name == "npc.dat" || name == "identity") {
                m_state[name] = readFile(path);
            }
        }
    } else if (!m_statePath.isEmpty()) {
        m_state = namingFile(m_statePath, [this] { return readInitGame(readFile(m_statePath)); });
    }
    if (const auto people = m_state.find("npc.dat"); people != m_state.end()) {
        m_avatar = namingFile(m_statePath + "/npc.dat", [&] { return readAvatar(people->second); });
    }
}

std::vector<LevelId> StoredWorld::mapIds() const {
    std::set<LevelId> ids{LevelId{1}};
    for (const Names* names : {&m_staticNames, &m_patchNames}) {
        for (const auto& [name, path] : *names) {
            if (const auto id = name.endsWith("/u7map") ? mapOfFolder(name.section('/', 0, 0)) : std::nullopt) {
                ids.insert(*id);
            }
        }
    }
    return {ids.begin(), ids.end()};
}

QString StoredWorld::nameInMap(LevelId id, const QString& name) {
    return raw(id) == 1 ? name : QString("map%1/%2").arg(raw(id) - 1, 2, 16, QChar('0')).arg(name);
}

ChunkFile StoredWorld::chunks() const {
    if (const Bytes* bytes = original("u7chunks")) {
        return namingFile(pathOf("u7chunks"), [bytes] { return readChunks(*bytes); });
    }
    // A new game of Exult's has no map yet, and is all one blank chunk.
    return {FileVersion::Extended, Bytes(pathOf("u7map").isEmpty() ? chunkTiles::chunkSize : 0)};
}

FileVersion StoredWorld::fixedVersion(LevelId id, Superchunk superchunk) const {
    const Bytes* file = original(nameInMap(id, fileNameOf("u7ifix", superchunk)));
    try {
        return file != nullptr ? Flex(*file).version() : m_usualVersion;
    } catch (const FormatError&) {
        return m_usualVersion;
    }
}

MapContent StoredWorld::readMap(LevelId id, const ShapeArt& art) {
    MapContent content;
    if (const Bytes* places = load(nameInMap(id, "u7map"))) {
        content.places = namingFile(pathOf(nameInMap(id, "u7map")), [places] { return readChunkMap(*places); });
    }
    const auto classOf = [&art](ShapeId shape) { return art.info(shape).shapeClass; };
    for (int index = 0; index < superchunkCount; ++index) {
        const auto superchunk = static_cast<Superchunk>(index);
        try {
            const QString name = nameInMap(id, fileNameOf("u7ifix", superchunk));
            if (const Bytes* file = load(name)) {
                std::ranges::copy(namingFile(pathOf(name), [&] { return readFixed(*file, superchunk); }),
                                  std::back_inserter(content.fixed));
            }
        } catch (const FileError& error) {
            m_warnings += content.failures[superchunk] = error.message();
        }
        try {
            const QString name = nameInMap(id, fileNameOf("u7ireg", superchunk));
            if (const auto file = m_state.find(name); file != m_state.end()) {
                namingFile(m_statePath + '/' + name,
                           [&] { readMovables(file->second, superchunk, classOf, content.movables); });
            }
        } catch (const FileError& error) {
            m_warnings += error.message();
        }
    }
    return content;
}

} // namespace stygian::u7
