#pragma once

#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/io/Error.h"

#include <QStringList>

#include <optional>

namespace stygian::u7 {

/// The records of files that lie over one another. It is a view, and good until one of them changes.
class PatchedArchive {
public:
    /// Each goes beneath those that were added before. One that is no FLX adds to the damage instead.
    void addFlex(const QString& path, ByteView file);
    /// A file that is one record, such as a lone shape.
    void addRecord(const QString& path, ByteView file);
    void addDamage(const QString& message) { m_damage += message; }

    /// Why whole files are left out, naming file and cause.
    const QStringList& damage() const { return m_damage; }
    int count() const;
    /// The uppermost that is not empty. Throws FileError.
    ByteView record(int index) const;
    /// Of the file that the record comes from.
    QString pathOf(int index) const;

private:
    struct Layer {
        QString path;
        std::optional<Flex> flex;
        ByteView loneRecord;

        ByteView record(int index) const;
    };

    std::vector<Layer> m_layers;
    QStringList m_damage;
};

} // namespace stygian::u7
