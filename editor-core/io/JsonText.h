#pragma once

#include <QStringList>

#include <optional>

// Writes JSON whose line breaks the caller chooses, since a text that is kept in git is compared line by line.

namespace stygian {

QString jsonQuoted(const QString& text);

/// The members of an object, in the order in which they were added. Values are JSON already.
class JsonMembers {
public:
    JsonMembers& add(const QString& key, const QString& json);
    JsonMembers& add(const QString& key, int number) { return add(key, QString::number(number)); }
    JsonMembers& addOrNull(const QString& key, std::optional<int> number) {
        return number ? add(key, *number) : add(key, "null");
    }
    JsonMembers& addText(const QString& key, const QString& text) { return add(key, jsonQuoted(text)); }

    bool isEmpty() const { return m_members.isEmpty(); }
    QString onOneLine() const;
    /// A member a line.
    QString asBlock() const;

private:
    QStringList m_members;
};

/// An item a line.
QString jsonList(const QStringList& items);
/// The members that open each of our files.
JsonMembers jsonHeader(const QString& format, int version);

} // namespace stygian
