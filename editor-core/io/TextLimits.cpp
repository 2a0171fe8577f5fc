#include "editor-core/io/TextLimits.h"

#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <string_view>

namespace stygian {
namespace {

[[noreturn]] void refuseOverLimit(const QString& sentence, int limit) {
    throw FormatError(sentence.arg(limit));
}

/// Counts the values of a JSON text by its brackets and commas.
class JsonCensus {
public:
    void open(bool isObject) {
        if (m_open.size() == textLimits::jsonNesting) {
            refuseOverLimit(Tr::tr("it is nested too deeply: the limit is %1 levels"), textLimits::jsonNesting);
        }
        m_open.push_back({isObject});
        m_awaitsEntry = true;
    }

    void close() {
        if (!m_open.empty()) {
            m_open.pop_back();
        }
        m_awaitsEntry = false;
    }

    void comma() { m_awaitsEntry = !m_open.empty(); }

    /// Any character of a key or a value.
    void content() {
        if (!m_awaitsEntry) {
            return;
        }
        m_awaitsEntry = false;
        Container& container = m_open.back();
        ++container.entries;
        if (container.isObject && container.entries > textLimits::jsonKeysInObject) {
            refuseOverLimit(Tr::tr("an object in it has too many keys: the limit is %1"), textLimits::jsonKeysInObject);
        }
        if (container.entries > textLimits::jsonEntriesInList) {
            refuseOverLimit(Tr::tr("a list in it has too many entries: the limit is %1"),
                            textLimits::jsonEntriesInList);
        }
        if (++m_values > textLimits::jsonValues) {
            refuseOverLimit(Tr::tr("it has too many values: the limit is %1"), textLimits::jsonValues);
        }
    }

private:
    struct Container {
        bool isObject;
        int entries = 0;
    };

    std::vector<Container> m_open;
    int m_values = 0;
    bool m_awaitsEntry = false;
};

/// The position of the last character of the string or the comment that starts at `at`.
std::size_t endOfStringOrComment(std::string_view json, std::size_t at) {
    if (json[at] == '"') {
        for (++at; at < json.size() && json[at] != '"';) {
            at += json[at] == '\\' ? 2 : 1;
        }
        return at;
    }
    if (json.substr(at, 2) == "//") {
        return std::min(json.find('\n', at), json.size());
    }
    return json.substr(at, 2) == "/*" ? std::min(json.find("*/", at + 2), json.size()) + 1 : at;
}

} // namespace

void requireJsonWithinLimits(QByteArrayView utf8) {
    const std::string_view json(utf8.data(), utf8.size());
    requireSizeWithin(json.size(), textLimits::jsonMegabytes);
    JsonCensus census;
    for (std::size_t at = 0; at < json.size(); ++at) {
        switch (const char character = json[at]) {
        case ' ':
        case '\t':
        case '\r':
        case '\n':
            break;
        case '{':
        case '[':
            census.content();
            census.open(character == '{');
            break;
        case '}':
        case ']':
            census.close();
            break;
        case ',':
            census.comma();
            break;
        case '"':
            census.content();
            [[fallthrough]];
        case '/':
            at = endOfStringOrComment(json, at);
            break;
        default:
            census.content();
        }
    }
}

void requireListedFilesWithinLimit(std::size_t count) {
    if (count > textLimits::listedFiles) {
        refuseOverLimit(Tr::tr("it lists too many files: the limit is %1"), textLimits::listedFiles);
    }
}

void requireSizeWithin(std::size_t size, int megabytes) {
    if (size > static_cast<std::size_t>(megabytes) << 20) {
        refuseOverLimit(Tr::tr("it is too large: the limit is %1 MB"), megabytes);
    }
}

QString plainTextWithinLimits(ByteView bytes, const QString& path) {
    return namingFile(path, [bytes] {
        requireSizeWithin(bytes.size(), textLimits::plainMegabytes);
        QString text = decodeText(bytes);
        if (text.count('\n') > textLimits::plainLines) {
            refuseOverLimit(Tr::tr("it has too many lines: the limit is %1"), textLimits::plainLines);
        }
        return text;
    });
}

} // namespace stygian
