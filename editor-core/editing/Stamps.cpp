#include "editor-core/editing/Stamps.h"

#include "editor-core/document/Project.h"
#include "editor-core/editing/Shapes.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/JsonObject.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace stygian {
namespace {

constexpr int stampVersion = 1;

QDir stampFolder() {
    return {dataHome() + "/stamps"};
}

/// Carves in a scratch level, away from its border.
class StampWorkshop {
public:
    StampWorkshop(const Level& model, const Brush& brush)
        : m_project(model.scratch()), m_level(*m_project->level(model.id())), m_brush(brush) {
        // Leave room to go up and down.
        m_height = std::clamp(m_brush[cellField::height].values.front(), 2, 11);
        m_brush[cellField::height].values = {m_height};
    }

    Stamp make(const QString& name, Area area, void (StampWorkshop::*shape)(Area)) {
        const Transaction transaction(m_project->history());
        area = m_level.bounds().fromNumbers(area);
        (this->*shape)(area);
        return {name, m_level.copy(CellSet(area).where([this](Cell cell) { return isPartOfIt(cell); }))};
    }

    void roundRoom(Area area) {
        carve(m_level, ellipseIn(area), m_brush, 0);
        smooth(area);
    }

    void pillaredHall(Area area) {
        carve(m_level,
              CellSet(area).where([&](Cell cell) { return (cell.x - area.x) % 2 == 0 || (cell.y - area.y) % 4 != 1; }),
              m_brush, 0);
    }

    void crossroads(Area area) {
        const Cell middle = Cell::containing(area.centre());
        carve(m_level, CellSet(area).where([&](Cell cell) { return cell.x == middle.x || cell.y == middle.y; }),
              m_brush, 0);
        smooth(area);
    }

    void dais(Area area) { terraces(area, 1); }
    void sunkenCourt(Area area) { terraces(area, -1); }

    bool has(Trait trait) const { return m_project->has(trait); }

private:
    void smooth(Area area) {
        if (has(Trait::Heights)) {
            smoothCorners(m_level, CellSet(area));
        }
    }
    void terraces(Area area, int step) {
        carve(m_level, CellSet(area), m_brush, 0);
        for (const int ring : {1, 2}) {
            for (const Cell cell : CellSet(area.grown(-ring))) {
                setHeight(m_level, cell, m_height + ring * step);
            }
        }
    }

    /// Open, or a pillar.
    bool isPartOfIt(Cell cell) const {
        const auto isOpen = [&](Cell at) { return m_level.look(at).shape != CellShape::Solid; };
        return isOpen(cell) ||
               std::ranges::all_of(compassPoints, [&](Heading side) { return isOpen(cell + stepTowards(side)); });
    }

    std::unique_ptr<Project> m_project;
    Level& m_level;
    Brush m_brush;
    int m_height;
};

Stamp readStamp(const QString& path) {
    const QJsonObject json = readJsonObject(path);
    requireFormat(json, "stygian-stamp", stampVersion);
    return {json["name"].toString(), Clip::fromJson(json["clip"].toObject()), path};
}

} // namespace

std::vector<Stamp> builtInStamps(const Level& model, const Brush& brush) {
    StampWorkshop workshop(model, brush);
    std::vector<Stamp> stamps;
    if (workshop.has(Trait::Rock)) {
        stamps = {workshop.make(Tr::tr("Round room"), {4, 4, 7, 7}, &StampWorkshop::roundRoom),
                  workshop.make(Tr::tr("Pillared hall"), {4, 4, 9, 7}, &StampWorkshop::pillaredHall),
                  workshop.make(Tr::tr("Crossroads"), {4, 4, 7, 7}, &StampWorkshop::crossroads)};
    }
    if (workshop.has(Trait::Heights)) {
        stamps.push_back(workshop.make(Tr::tr("Dais"), {4, 4, 7, 7}, &StampWorkshop::dais));
        stamps.push_back(workshop.make(Tr::tr("Sunken court"), {4, 4, 7, 7}, &StampWorkshop::sunkenCourt));
    }
    return stamps;
}

std::vector<Stamp> savedStamps() {
    std::vector<Stamp> stamps;
    for (const QFileInfo& file : stampFolder().entryInfoList({"*.json"}, QDir::Files)) {
        try {
            stamps.push_back(namingFile(file.filePath(), [&] { return readStamp(file.filePath()); }));
        } catch (const FileError& error) {
            stamps.push_back({file.fileName(), {}, file.filePath(), error.message()});
        }
    }
    std::ranges::sort(stamps, [](const Stamp& a, const Stamp& b) { return a.name.localeAwareCompare(b.name) < 0; });
    return stamps;
}

void saveStamp(const Stamp& stamp) {
    // The name stays out of the path, so that it can hold any character.
    const QString path = stamp.path.isEmpty()
                             ? stampFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")
                             : stamp.path;
    const QByteArray text = QJsonDocument(QJsonObject{{"format", "stygian-stamp"},
                                                      {"version", stampVersion},
                                                      {"name", stamp.name.simplified()},
                                                      {"clip", stamp.clip.toJson()}})
                                .toJson(QJsonDocument::Compact);
    writeFileAtomically(path, Bytes(text.begin(), text.end()));
}

void deleteStamp(const Stamp& stamp) {
    if (QFile file(stamp.path); !file.remove()) {
        throw FileError(stamp.path, Tr::tr("it cannot be deleted (%1)").arg(file.errorString()));
    }
}

} // namespace stygian
