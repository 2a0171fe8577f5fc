#include "editor-core/games/underworld/features/tables/GameTables.h"

#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// The rules that name items and use up neither.
std::set<int> idleRules(const TableLayout& layout, ByteView file, Edition edition) {
    std::set<int> idle;
    for (int rule = 0; rule < layout.rowsWithin(file.size()); ++rule) {
        const ByteView record = ByteReader(file, layout.offsetOf(rule)).take(layout.recordSize);
        const auto isSetFlag = [&](const TableColumn& column) {
            return column.kind() == FieldKind::Flag && readBits(record, column.bits) != 0;
        };
        if (std::ranges::count(record, combinationPadding(edition)) != std::ssize(record) &&
            std::ranges::none_of(layout.columns, isSetFlag)) {
            idle.insert(rule);
        }
    }
    return idle;
}

void reportIdleRules(const GameTable& table, Edition edition, std::vector<Problem>& problems) {
    const Buffer& file = table.file()->buffer();
    for (const int rule : idleRules(table.layout(), file.bytes(), edition)) {
        problems.push_back(
            {.rule = "combination-does-nothing",
             .severity = Severity::Warning,
             .detail = rule,
             .message = Tr::tr("Combination %1 uses up neither of its items, so the game ignores it.").arg(rule + 1),
             .wasThereAtOpening = idleRules(table.layout(), file.openedBytes(), edition).contains(rule)});
    }
}

} // namespace

GameTables::GameTables(UwProject& project) : m_project(project) {
    for (TableLayout& layout : tableLayouts(project.edition())) {
        m_tables.emplace_back(project, std::move(layout));
    }
}

void GameTables::findFiles() {
    m_failures.clear();
    std::map<QString, std::optional<QString>> paths;
    for (GameTable& table : m_tables) {
        const QString& name = table.layout().fileName;
        try {
            if (!paths.contains(name)) {
                paths[name] = m_project.dataFilePath(name);
            }
            // The demo has this one under a name of its own.
            if (!paths[name] && name == "TERRAIN.DAT") {
                paths[name] = m_project.dataFilePath('D' + name);
            }
            if (paths[name] && (table.file() == nullptr || !table.file()->wasEverEdited())) {
                table.useFile(m_project.sideFile(*paths[name]));
            }
        } catch (const FileError& error) {
            m_failures[name] = error.message();
        }
    }
}

const std::deque<GameTable>& GameTables::tables() {
    if (std::exchange(m_artSeen, &m_project.art()) != &m_project.art()) {
        findFiles();
    }
    return m_tables;
}

std::vector<const GameTable*> GameTables::tablesOf(ItemId item) {
    std::vector<const GameTable*> found;
    for (const GameTable& table : tables()) {
        const bool isWandAmongLights = table.layout().id == "lights" && raw(item) >= 0x98;
        if (table.layout().rows == TableRows::Items && table.sheet().hasRow(static_cast<RowId>(item)) &&
            !isWandAmongLights) {
            found.push_back(&table);
        }
    }
    return found;
}

std::vector<const Sheet*> GameTables::sheets() {
    std::vector<const Sheet*> all;
    for (const GameTable& table : tables()) {
        if (table.file() != nullptr) {
            all.push_back(&table.sheet());
        }
    }
    return all;
}

std::vector<Problem> GameTables::problems() {
    std::vector<Problem> problems;
    std::map<QString, QString> failures;
    for (const GameTable& table : tables()) {
        const SideFile* file = table.file();
        if (file != nullptr && file->buffer().size() < table.layout().end()) {
            const QString cause = Tr::tr("it ends before the table “%1” does").arg(table.layout().title);
            failures.emplace(table.layout().fileName, FileError(file->path(), cause).message());
        }
        if (file != nullptr && table.layout().rows == TableRows::Combinations) {
            reportIdleRules(table, m_project.edition(), problems);
        }
    }
    failures.insert(m_failures.begin(), m_failures.end());
    for (const auto& [name, message] : failures) {
        problems.push_back({.rule = "table-unreadable",
                            .severity = Severity::Warning,
                            .detail = static_cast<int>(qHash(name, 0) & 0xFFFF),
                            .message = message});
    }
    return problems;
}

} // namespace stygian::uw
