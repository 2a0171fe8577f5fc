#include "editor-core/games/underworld/project/TextRules.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

char32_t codePointAt(const QString& text, qsizetype index) {
    return QStringView(text).sliced(index).left(2).toUcs4().front();
}

/// What to type in its place, if anything comes close.
QString substituteFor(char32_t code) {
    if (const auto plain = plainPunctuationFor(code)) {
        return plain->trimmed();
    }
    static const std::map<char32_t, QString> alike{{U'ß', "ss"}, {U'{', "("}, {U'}', ")"}, {U'~', "-"}};
    if (const auto found = alike.find(code); found != alike.end()) {
        return found->second;
    }
    const QString base = QChar::decomposition(code).left(1);
    return !base.isEmpty() && base[0].isLetter() && base[0].unicode() < 0x7F ? base : QString();
}

[[noreturn]] void refuseCharacter(const QString& sentence, char32_t code) {
    const QString substitute = substituteFor(code);
    const QString refusal = sentence.arg(nameOfCharacter(code));
    throw Refusal(substitute.isEmpty() ? refusal : Tr::tr("%1 Write %2 instead.").arg(refusal, substitute));
}

} // namespace

std::optional<QString> plainPunctuationFor(char32_t code) {
    static const std::map<char32_t, QString> plain{{U'‘', "'"},  {U'’', "'"},   {U'‚', "'"}, {U'“', "\""},
                                                   {U'”', "\""}, {U'„', "\""},  {U'–', "-"}, {U'—', "-"},
                                                   {U'−', "-"},  {U'…', "..."}, {0xA0, " "}, {0x202F, " "}};
    const auto found = plain.find(code);
    return found != plain.end() ? std::optional(found->second) : std::nullopt;
}

QString nameOfCharacter(char32_t code) {
    const QString number = QString::number(code, 16).toUpper().rightJustified(4, '0');
    const bool isVisible = QChar::isPrint(code) && !QChar::isSpace(code);
    const QString name = code == '|'    ? Tr::tr("the vertical bar “|”")
                         : code == '\t' ? Tr::tr("a tab")
                         : code == 0xA0 ? Tr::tr("a no-break space")
                         : isVisible    ? Tr::tr("“%1”").arg(QString::fromUcs4(&code, 1))
                                        : Tr::tr("an invisible character");
    return Tr::tr("%1 (U+%2)").arg(name, number);
}

bool isDrawn(QChar character) {
    return character >= ' ' && character <= 'z';
}

std::optional<char32_t> firstNewUndrawn(const QString& text, const std::function<QString()>& oldText) {
    if (std::ranges::all_of(text, isDrawn)) {
        return std::nullopt;
    }
    const QString old = oldText();
    const auto found = std::ranges::find_if(text, [&](QChar each) { return !isDrawn(each) && !old.contains(each); });
    return found != text.end() ? std::optional(codePointAt(text, found - text.begin())) : std::nullopt;
}

void requireShowable(const QString& text, const std::function<QString()>& oldText) {
    if (const auto found = std::ranges::find_if_not(text, isStorable); found != text.end()) {
        refuseCharacter(Tr::tr("The game's text cannot hold %1."), codePointAt(text, found - text.begin()));
    }
    if (const auto code = firstNewUndrawn(QString(text).remove('\n'), oldText)) {
        refuseCharacter(Tr::tr("The game's text cannot hold %1, which its fonts lack."), *code);
    }
}

void requireReachable(StringId id) {
    if (id.index < 0 || id.index >= reachableStrings) {
        throw Refusal(Tr::tr("The game reads strings 0 to %1 of a block, so block %2 cannot have a string %3.")
                          .arg(reachableStrings - 1)
                          .arg(id.block)
                          .arg(id.index));
    }
    if (id.block == 0) {
        throw Refusal(Tr::tr("The game keeps string block %1 for itself.").arg(id.block));
    }
}

void requireRoom(int block, const QStringList& strings, const SymbolCounts& after, const SymbolCounts& before) {
    if (block < 0 || block > 0xFFFF) {
        throw Refusal(Tr::tr("There can be no string block %1.").arg(block));
    }
    if (isRunTimeBlock(block)) {
        throw Refusal(Tr::tr("The game keeps string block %1 for itself.").arg(block));
    }
    if (std::ssize(after) - std::ranges::count(after, 0) > mostSymbols) {
        char32_t newcomer = 0;
        for (char32_t symbol = 0; symbol < after.size(); ++symbol) {
            newcomer = after[symbol] > 0 && before[symbol] == 0 ? symbol : newcomer;
        }
        throw Refusal(Tr::tr("The game's text can use %1 different characters, so there is no room for %2.")
                          .arg(mostSymbols - 1)
                          .arg(nameOfCharacter(newcomer)));
    }
    if (!fitsInBlock(strings, after)) {
        throw Refusal(Tr::tr("String block %1 would not fit in the 64 KiB that the game allows.").arg(block));
    }
}

} // namespace stygian::uw
