#include "editor-core/games/underworld/features/text/translation/Translation.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/text/TextSearch.h"
#include "editor-core/games/underworld/features/text/translation/CsvFile.h"
#include "editor-core/games/underworld/features/text/translation/PoFile.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

/// Takes back what office programs do to punctuation as it is typed.
QString withPlainPunctuation(const QString& text, const QString& oldText) {
    QString plain;
    for (const QChar character : text.normalized(QString::NormalizationForm_C)) {
        const auto substitute = oldText.contains(character) ? std::nullopt : plainPunctuationFor(character.unicode());
        plain += substitute.value_or(character);
    }
    return plain;
}

/// Reading a file makes all line ends alike.
bool readsTheSame(const QString& imported, const QString& oldText) {
    return imported == oldText || imported == QString(oldText).replace("\r\n", "\n").replace('\r', '\n');
}

} // namespace

Bytes exportedText(UwProject& project, TextFormat format) {
    GameText& text = project.part<GameText>();
    std::vector<SourceString> strings;
    for (const StringId id : findText(text, {})) {
        strings.push_back({id, contextOfString(project, id), *text.get(id)});
    }
    return utf8Of(format == TextFormat::Po ? writePo(strings, project.gameName()) : writeCsv(strings));
}

QStringList extractText(UwProject& project, const Folder& folder) {
    if (!project.part<GameText>().isAvailable()) {
        return {};
    }
    QStringList paths{folder.pathOf("strings.csv"), folder.pathOf("strings.po")};
    writeFileAtomically(paths[0], exportedText(project, TextFormat::Csv));
    writeFileAtomically(paths[1], exportedText(project, TextFormat::Po));
    return paths;
}

std::vector<TranslatedString> readTranslation(ByteView bytes, const QString& path) {
    const QString text = plainTextWithinLimits(bytes, path);
    if (text.startsWith("PK\x03\x04")) {
        throw FileError(path, Tr::tr("it is a spreadsheet's own file. Save it as CSV first"));
    }
    const bool isPo = looksLikePo(text) || QFileInfo(path).suffix().compare("po", Qt::CaseInsensitive) == 0;
    return isPo ? readPo(text, path) : readCsv(text, path);
}

int importText(UwProject& project, const std::vector<TranslatedString>& strings, const QString& path) {
    constexpr int mostFaultsNamed = 8;
    GameText& text = project.part<GameText>();
    std::map<RowId, const TranslatedString*> seen;
    QStringList faults;
    int changed = 0;
    for (const TranslatedString& string : strings) {
        try {
            const TranslatedString& first = *seen.try_emplace(rowOfString(string.id), &string).first->second;
            if (first.text != string.text) {
                throw Refusal(
                    Tr::tr("Line %1 has another text for string %2.").arg(first.line).arg(keyOfString(string.id)));
            }
            const QString old = text.get(string.id).value_or(QString());
            const QString words = withPlainPunctuation(string.text, old);
            if (!readsTheSame(string.text, old) && words != old) {
                text.set(string.id, words);
                ++changed;
            }
        } catch (const Refusal& refusal) {
            faults += LineError(QFileInfo(path).fileName(), string.line, refusal.message()).message();
        }
    }
    if (const auto more = static_cast<int>(faults.size()) - mostFaultsNamed; more > 0) {
        faults = faults.first(mostFaultsNamed) << Tr::tr("%n more line(s) cannot be taken.", nullptr, more);
    }
    if (!faults.isEmpty()) {
        throw Refusal(faults.join('\n'));
    }
    return changed;
}

} // namespace stygian::uw
