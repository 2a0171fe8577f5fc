#include "widgets/games/underworld/conversations/ConversationCode.h"

#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "editor-core/games/underworld/features/conversations/assembly/Instruction.h"
#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "widgets/games/underworld/conversations/ActionButton.h"

#include <Qsci/qsciscintilla.h>

namespace stygian {
namespace {

constexpr int markerMargin = 1;
constexpr int breakpointMarker = 1;
constexpr int runningArrow = 2;
constexpr int runningBackground = 3;

} // namespace

ConversationCode::ConversationCode(uw::Edition edition) {
    const QStringList keywords = uw::cnv::keywords() + uw::cnv::allMnemonics() + QStringList{"WORD"};
    QStringList names;
    QStringList calls;
    for (const uw::cnv::Import& variable : uw::cnv::gameVariables()) {
        names += variable.name;
    }
    const QStringList words = keywords + names;
    for (const uw::cnv::GameFunction& function : uw::cnv::gameFunctions()) {
        if (!function.isUw2Only || edition == uw::Edition::Uw2) {
            names += function.name;
            calls += function.signature(edition) + "  " + function.help;
        }
    }
    setBraceLanguage(*this, keywords, names);
    setCompletions(words + calls);

    area().setWrapMode(QsciScintilla::WrapWord);
    area().setWrapIndentMode(QsciScintilla::WrapIndentIndented);
    area().setMarginSensitivity(0, true);
    area().setMarginSensitivity(markerMargin, true);
    area().markerDefine(QsciScintilla::Circle, breakpointMarker);
    area().markerDefine(QsciScintilla::RightArrow, runningArrow);
    area().markerDefine(QsciScintilla::Background, runningBackground);
    area().setMarkerBackgroundColor(QColor(0xD0453A), breakpointMarker);
    area().setMarkerForegroundColor(QColor(0xD0453A), breakpointMarker);
    area().setMarkerBackgroundColor(QColor(0xF2C230), runningArrow);
    area().setMarkerBackgroundColor(QColor(0xF2, 0xC2, 0x30, 70), runningBackground);
    connect(&area(), &QsciScintilla::marginClicked, this, [this](int, int line) { toggleBreakpoint(line); });
    connect(bindKeys(addOwnAction(*this, "toggleBreakpoint", tr("Breakpoint"), {}, {}), PanelKey::ToggleBreakpoint),
            &QAction::triggered, this, [this] {
                int line = 0;
                int index = 0;
                area().getCursorPosition(&line, &index);
                toggleBreakpoint(line);
            });
}

void ConversationCode::toggleBreakpoint(int lineIndex) {
    if ((area().markersAtLine(lineIndex) & (1U << breakpointMarker)) != 0) {
        area().markerDelete(lineIndex, breakpointMarker);
    } else {
        area().markerAdd(lineIndex, breakpointMarker);
    }
}

std::set<int> ConversationCode::breakpoints() const {
    std::set<int> lines;
    for (int line = 0; (line = area().markerFindNext(line, 1U << breakpointMarker) + 1) > 0;) {
        lines.insert(line);
    }
    return lines;
}

void ConversationCode::clearBreakpoints() {
    area().markerDeleteAll(breakpointMarker);
}

void ConversationCode::showRunningLine(int line) {
    for (const int marker : {runningArrow, runningBackground}) {
        area().markerDeleteAll(marker);
        if (line > 0) {
            area().markerAdd(line - 1, marker);
        }
    }
    if (line > 0) {
        area().ensureLineVisible(line - 1);
        area().SendScintilla(QsciScintilla::SCI_SCROLLRANGE, area().positionFromLineIndex(line - 1, 0),
                             static_cast<long>(area().positionFromLineIndex(line - 1, 0)));
    }
}

void ConversationCode::foldLayout() {
    const QString source = text();
    if (const qsizetype start = source.lastIndexOf("\nlayout {"); start >= 0) {
        area().recolor();
        area().SendScintilla(QsciScintilla::SCI_FOLDLINE,
                             static_cast<unsigned long>(source.left(start + 1).count('\n')), 0L);
    }
}

} // namespace stygian
