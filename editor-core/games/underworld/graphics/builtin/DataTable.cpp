#include "editor-core/games/underworld/graphics/builtin/DataTable.h"

#include "editor-core/io/Tr.h"

#include <QFile>

#include <map>
#include <mutex>

namespace stygian::uw {
namespace {

using TableRows = std::map<int, QStringList>;

TableRows readDataTable(const QString& fileName, Edition edition) {
    const QChar game = edition == Edition::Uw1 ? u'1' : u'2';
    TableRows rows;
    for (const QString& line : QString::fromUtf8(readArtResource(fileName)).split('\n')) {
        QStringList cells = line.split('|');
        if (line.startsWith('#') || cells.size() < 3 || !cells[0].contains(game)) {
            continue;
        }
        for (QString& cell : cells) {
            cell = cell.trimmed();
        }
        for (const QString& range : cells[1].split(' ')) {
            const QStringList ends = range.split('-');
            const int last = ends.last().toInt(nullptr, 0);
            for (int number = ends.first().toInt(nullptr, 0); number <= last; ++number) {
                rows[number] = cells.mid(2);
            }
        }
    }
    return rows;
}

} // namespace

QStringList dataTableRow(const QString& fileName, Edition edition, int number) {
    static std::mutex mutex;
    static std::map<std::pair<QString, Edition>, TableRows> tables;
    const std::scoped_lock lock(mutex);
    const auto [table, isNew] = tables.try_emplace({fileName, edition});
    if (isNew) {
        table->second = readDataTable(fileName, edition);
    }
    const auto row = table->second.find(number);
    return row != table->second.end() ? row->second : QStringList();
}

QString translatedCell(const QStringList& row, int index) {
    return Tr::tr(row.value(index).toUtf8().constData());
}

QByteArray readArtResource(const QString& fileName) {
    QFile file(":/underworld/" + fileName);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace stygian::uw
