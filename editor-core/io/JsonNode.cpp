#include "editor-core/io/JsonNode.h"

#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

#include <QHash>
#include <QStringList>

#include <nlohmann/json.hpp>

#include <array>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace stygian {
namespace {

struct LineCount {
    /// Of the last character read that was not blank.
    int line = 1;
    int linesAhead = 0;
};

/// The parser tells its handler no positions, so the input counts them.
struct CountingInput {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    LineCount* count;

    reference operator*() const { return *at; }
    bool operator==(const CountingInput& other) const { return at == other.at; }
    CountingInput& operator++() {
        if (*at == '\n') {
            ++count->linesAhead;
        } else if (*at > ' ' || *at < 0) {
            count->line += std::exchange(count->linesAhead, 0);
        }
        ++at;
        return *this;
    }
};

/// Deleting the last line of a list leaves a comma before its bracket. This blanks each of those.
void forgiveTrailingCommas(QByteArray& json) {
    qsizetype comma = -1;
    const auto skipPast = [&json](qsizetype from, QByteArrayView end) {
        const qsizetype found = json.indexOf(end, from);
        return found < 0 ? json.size() : found + end.size() - 1;
    };
    for (qsizetype at = 0; at < json.size(); ++at) {
        const QByteArrayView rest = QByteArrayView(json).sliced(at);
        if (rest.front() == '/' && (rest.startsWith("//") || rest.startsWith("/*"))) {
            at = skipPast(at + 2, rest[1] == '/' ? QByteArrayView("\n") : QByteArrayView("*/"));
        } else if (rest.front() == '"') {
            for (++at; at < json.size() && json.at(at) != '"';) {
                at += json.at(at) == '\\' ? 2 : 1;
            }
            comma = -1;
        } else if (comma >= 0 && (rest.front() == ']' || rest.front() == '}')) {
            json[std::exchange(comma, -1)] = ' ';
        } else if (rest.front() > ' ') {
            comma = rest.front() == ',' ? at : -1;
        }
    }
}

} // namespace

class JsonNode::Builder final : public nlohmann::json_sax<nlohmann::json> {
public:
    Builder(QString path, const int& line) : m_path(std::move(path)), m_line(line) {}

    JsonNode finish() { return std::move(m_root); }

    bool null() override { return add(Type::Null, 0); }
    bool boolean(bool value) override { return add(Type::Flag, value ? 1 : 0); }
    bool number_integer(number_integer_t value) override { return add(Type::Whole, value); }
    bool number_unsigned(number_unsigned_t value) override {
        return add(Type::Whole, static_cast<qint64>(std::min<number_unsigned_t>(value, INT64_MAX)));
    }
    bool number_float(number_float_t value, const string_t& /*text*/) override {
        const bool isWhole = std::abs(value) <= INT_MAX && value == std::floor(value);
        return add(isWhole ? Type::Whole : Type::Fraction, isWhole ? static_cast<qint64>(value) : 0);
    }
    bool string(string_t& value) override { return add(Type::Text, 0, QString::fromStdString(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Type::Object); }
    bool start_array(std::size_t /*size*/) override { return open(Type::List); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& value) override {
        // Shared, since a level repeats a few keys thousands of times.
        Depth& depth = m_depths.at(m_open.size() - 1);
        KnownKey& known = depth.keys[value];
        m_key = known.text.isNull() ? known.text = QString::fromStdString(value) : known.text;
        if (std::exchange(known.lastHolder, depth.opened) == depth.opened) {
            throw LineError(m_path, m_line, Tr::tr("“%1” is given twice").arg(m_key));
        }
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::detail::exception& error) override {
        const QString message = QString::fromUtf8(error.what());
        const QString cause = message.contains(" - ") ? message.section(" - ", 1) : message.section("] ", 1);
        throw LineError(m_path, m_line, Tr::tr("this is not JSON: %1").arg(cause.left(200)));
    }

private:
    struct KnownKey {
        QString text;
        int lastHolder = 0;
    };
    /// One object at a time is open at each depth, so a count tells it from the earlier ones.
    struct Depth {
        int opened = 0;
        std::unordered_map<std::string, KnownKey> keys;
    };

    bool add(Type type, qint64 number, QString text = {}) {
        JsonNode& node = m_open.empty() ? m_root : m_open.back()->m_children.emplace_back();
        node.m_type = type;
        node.m_line = m_line;
        node.m_number = number;
        node.m_path = m_path;
        node.m_key = std::exchange(m_key, {});
        node.m_text = std::move(text);
        return true;
    }

    bool open(Type type) {
        ++m_depths.at(m_open.size()).opened;
        add(type, 0);
        m_open.push_back(m_open.empty() ? &m_root : &m_open.back()->m_children.back());
        return true;
    }

    bool close() {
        m_open.pop_back();
        return true;
    }

    QString m_path;
    const int& m_line;
    JsonNode m_root;
    std::vector<JsonNode*> m_open;
    QString m_key;
    std::array<Depth, textLimits::jsonNesting> m_depths;
};

JsonNode JsonNode::parse(const QString& text, const QString& path) {
    QByteArray utf8 = text.toUtf8();
    namingFile(path, [&] { requireJsonWithinLimits(utf8); });
    forgiveTrailingCommas(utf8);
    LineCount count;
    Builder builder(path, count.line);
    nlohmann::json::sax_parse(CountingInput{utf8.begin(), &count}, CountingInput{utf8.end(), &count}, &builder,
                              nlohmann::json::input_format_t::json, true, true);
    return builder.finish();
}

JsonNode JsonNode::read(const QString& path) {
    return parse(readTextFile(path), path);
}

QString JsonNode::remark(const QString& text) const {
    return LineError(m_path, m_line, text).message();
}

void JsonNode::fail(const QString& cause) const {
    throw LineError(m_path, m_line, cause);
}

void JsonNode::require(Type type, const QString& wanted) const {
    if (m_type != type) {
        fail(m_key.isEmpty() ? Tr::tr("this must be %1").arg(wanted) : Tr::tr("“%1” must be %2").arg(m_key, wanted));
    }
}

bool JsonNode::flag() const {
    if (m_type != Type::Flag) {
        require(Type::Flag, Tr::tr("true or false"));
    }
    return m_number != 0;
}

int JsonNode::number(int lowest, int highest) const {
    if (m_type != Type::Whole || m_number < lowest || m_number > highest) {
        const QString range = Tr::tr("a whole number from %1 to %2").arg(lowest).arg(highest);
        require(Type::Whole, range);
        fail(m_key.isEmpty() ? Tr::tr("this must be %1, not %2").arg(range).arg(m_number)
                             : Tr::tr("“%1” must be %2, not %3").arg(m_key, range, QString::number(m_number)));
    }
    return static_cast<int>(m_number);
}

QString JsonNode::text() const {
    if (m_type == Type::List) {
        QStringList lines;
        std::ranges::transform(m_children, std::back_inserter(lines), &JsonNode::text);
        return lines.join('\n');
    }
    if (m_type != Type::Text) {
        require(Type::Text, Tr::tr("a text in quotes"));
    }
    return m_text;
}

const std::vector<JsonNode>& JsonNode::items() const {
    if (m_type != Type::List) {
        require(Type::List, Tr::tr("a list in square brackets"));
    }
    return m_children;
}

const std::vector<JsonNode>& JsonNode::members() const {
    if (m_type != Type::Object) {
        require(Type::Object, Tr::tr("an object in braces"));
    }
    return m_children;
}

const JsonNode* JsonNode::find(QStringView key) const {
    const auto found = std::ranges::find_if(members(), [key](const JsonNode& member) { return member.m_key == key; });
    return found == m_children.end() ? nullptr : &*found;
}

const JsonNode& JsonNode::operator[](QStringView key) const {
    const JsonNode* member = find(key);
    if (member == nullptr) {
        fail(Tr::tr("“%1” is missing").arg(key));
    }
    return *member;
}

const std::vector<JsonNode>& JsonNode::itemsOf(QStringView key) const {
    static const std::vector<JsonNode> none;
    const JsonNode* member = find(key);
    return member != nullptr ? member->items() : none;
}

void JsonNode::requireKeysAmong(const QStringList& keys) const {
    for (const JsonNode& member : members()) {
        if (!keys.contains(member.m_key)) {
            member.fail(Tr::tr("there is no “%1” here. There are: %2").arg(member.m_key, keys.join(", ")));
        }
    }
}

void JsonNode::requireFormat(const QString& format, int newestVersion) const {
    const JsonNode* stated = m_type == Type::Object ? find(u"format") : nullptr;
    if (stated == nullptr || stated->m_text != format) {
        fail(Tr::tr("its “format” is not “%1”").arg(format));
    }
    if (const JsonNode& version = (*this)[u"version"]; version.number(1, INT_MAX) > newestVersion) {
        version.fail(Tr::tr("it was written by a newer version of Stygian"));
    }
}

} // namespace stygian
