#pragma once

#include <QString>

#include <memory>
#include <optional>
#include <vector>

namespace stygian {

/// A JSON value that knows where it stood, so that a mistake in its meaning can name file and line as well.
/// Every accessor throws LineError for a value of another type.
class JsonNode {
public:
    enum class Type : std::uint8_t { Null, Flag, Whole, Fraction, Text, List, Object };

    /// Throws LineError, also for a key that occurs twice. Comments are allowed.
    static JsonNode parse(const QString& text, const QString& path);
    /// Throws FileError or LineError.
    static JsonNode read(const QString& path);

    Type type() const { return m_type; }
    int line() const { return m_line; }
    /// Its key, in an object.
    const QString& key() const { return m_key; }

    bool flag() const;
    int number(int lowest, int highest) const;
    /// A list of texts reads as the lines of one.
    QString text() const;
    const std::vector<JsonNode>& items() const;
    const std::vector<JsonNode>& members() const;
    /// Null if the object lacks it.
    const JsonNode* find(QStringView key) const;
    const JsonNode& operator[](QStringView key) const;
    /// Of a member that may be missing.
    const std::vector<JsonNode>& itemsOf(QStringView key) const;

    void requireKeysAmong(const QStringList& keys) const;
    /// It must be an object of this format, in a version that this program can read.
    void requireFormat(const QString& format, int newestVersion) const;
    /// The text, after file and line.
    QString remark(const QString& text) const;
    [[noreturn]] void fail(const QString& cause) const;

private:
    class Builder;

    void require(Type type, const QString& wanted) const;

    Type m_type = Type::Null;
    int m_line = 1;
    qint64 m_number = 0;
    QString m_path;
    QString m_key;
    QString m_text;
    std::vector<JsonNode> m_children;
};

} // namespace stygian
