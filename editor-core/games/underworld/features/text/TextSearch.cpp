#include "editor-core/games/underworld/features/text/TextSearch.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// The letter or digit of a code such as \1 or \p belongs to no word.
bool isInWord(const QString& text, qsizetype index) {
    return index >= 0 && index < text.size() && text[index].isLetterOrNumber() &&
           (index == 0 || text[index - 1] != '\\');
}

} // namespace

qsizetype TextQuery::indexIn(const QString& text, qsizetype from) const {
    const Qt::CaseSensitivity sensitivity = matchesCase ? Qt::CaseSensitive : Qt::CaseInsensitive;
    qsizetype index = words.isEmpty() ? -1 : text.indexOf(words, from, sensitivity);
    while (index >= 0 && isWholeWords && (isInWord(text, index - 1) || isInWord(text, index + words.size()))) {
        index = text.indexOf(words, index + 1, sensitivity);
    }
    return index;
}

QString TextQuery::replacedIn(const QString& text, const QString& replacement) const {
    QString result;
    qsizetype done = 0;
    for (qsizetype index = indexIn(text); index >= 0; index = indexIn(text, done)) {
        result += text.mid(done, index - done) + replacement;
        done = index + words.size();
    }
    return result + text.mid(done);
}

std::vector<StringId> findText(GameText& text, const TextQuery& query) {
    std::vector<StringId> found;
    for (const int block : text.blockNumbers()) {
        const QStringList strings = text.block(block);
        for (int index = 0; index < strings.size(); ++index) {
            if (query.words.isEmpty() ? !strings[index].isEmpty() : query.indexIn(strings[index]) >= 0) {
                found.push_back({block, index});
            }
        }
    }
    return found;
}

void replaceText(GameText& text, const std::vector<StringId>& strings, const TextQuery& query,
                 const QString& replacement) {
    for (const StringId id : strings) {
        try {
            text.set(id, query.replacedIn(text.get(id).value_or(QString()), replacement));
        } catch (const Refusal& refusal) {
            throw Refusal(Tr::tr("Nothing was replaced. String %1: %2").arg(keyOfString(id), refusal.message()));
        }
    }
}

} // namespace stygian::uw
