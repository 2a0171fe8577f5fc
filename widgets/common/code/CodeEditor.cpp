#include "widgets/common/code/CodeEditor.h"

#include "widgets/common/Icons.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QToolButton>
#include <Qsci/qsciapis.h>
#include <Qsci/qscilexercpp.h>
#include <Qsci/qsciscintilla.h>
#include <Qsci/qscistyle.h>

namespace stygian {
namespace {

/// Other markers are free for those who use the editor.
constexpr int mistakeMarker = 20;
constexpr int mistakeStyle = 200;

QColor colourOfRole(CodeRole role, const QPalette& palette) {
    const bool isDark = palette.base().color().lightness() < 128;
    switch (role) {
    case CodeRole::Plain:
        break;
    case CodeRole::Keyword:
        return isDark ? 0xC792EA : 0x7A2F9E;
    case CodeRole::Name:
        return isDark ? 0x7FB8F5 : 0x1B5CA8;
    case CodeRole::Number:
        return isDark ? 0xF0A868 : 0xA54F00;
    case CodeRole::Text:
        return isDark ? 0xA5D28A : 0x2B7020;
    case CodeRole::Comment:
        return isDark ? 0x8F98A3 : 0x6A737D;
    }
    return palette.text().color();
}

class BraceLexer final : public QsciLexerCPP {
public:
    BraceLexer(const QStringList& keywords, const QStringList& knownNames)
        : m_keywords(keywords.join(' ').toUtf8()), m_knownNames(knownNames.join(' ').toUtf8()) {
        setHighlightBackQuotedStrings(true);
        setFoldCompact(false);
    }

    const char* keywords(int set) const override {
        return set == 1 ? m_keywords.constData() : set == 2 ? m_knownNames.constData() : nullptr;
    }
    QStringList autoCompletionWordSeparators() const override { return {"."}; }

private:
    QByteArray m_keywords;
    QByteArray m_knownNames;
};

/// After "level." it offers the level's members alone. After a name that it does not know, it offers all.
class MemberCompletions final : public QsciAPIs {
public:
    using QsciAPIs::QsciAPIs;

    void updateAutoCompletionList(const QStringList& context, QStringList& list) override {
        QsciAPIs::updateAutoCompletionList(context, list);
        if (const QStringList own = list.filter('(' + context.value(context.size() - 2) + ')'); !own.isEmpty()) {
            list = own;
        }
    }
};

} // namespace

CodeEditor::CodeEditor(QWidget* parent) : QWidget(parent), m_area(new QsciScintilla) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_area, 1);
    setFocusProxy(m_area);
    m_area->setAccessibleName(tr("Source"));
    m_area->setUtf8(true);
    m_area->setEolMode(QsciScintilla::EolUnix);
    m_area->setAutoIndent(true);
    m_area->setIndentationsUseTabs(false);
    m_area->setTabWidth(4);
    m_area->setScrollWidth(1);
    m_area->setScrollWidthTracking(true);
    m_area->setBraceMatching(QsciScintilla::SloppyBraceMatch);
    m_area->setMarginLineNumbers(0, true);
    m_area->setFolding(QsciScintilla::PlainFoldStyle);
    m_area->setCaretLineVisible(true);
    m_area->setAutoCompletionSource(QsciScintilla::AcsAPIs);
    m_area->setAutoCompletionThreshold(2);
    m_area->setCallTipsStyle(QsciScintilla::CallTipsNoContext);
    m_area->setAnnotationDisplay(QsciScintilla::AnnotationBoxed);
    m_area->markerDefine(QsciScintilla::RightTriangle, mistakeMarker);
    addFindBar();
    applyColours();
    // Prose in a string or a comment needs no list of names.
    connect(m_area, &QsciScintilla::SCN_CHARADDED, this, [this] {
        if (m_area->isListActive()) {
            const long end = m_area->SendScintilla(QsciScintilla::SCI_GETCURRENTPOS);
            m_area->recolor(0, static_cast<int>(end));
            const auto role =
                m_roles.find(static_cast<int>(m_area->SendScintilla(QsciScintilla::SCI_GETSTYLEAT, end - 1)));
            if (role != m_roles.end() && (role->second == CodeRole::Text || role->second == CodeRole::Comment)) {
                m_area->cancelList();
            }
        }
    });
    connect(m_area, &QsciScintilla::textChanged, this, [this] {
        if (!m_isSettingText) {
            emit textChanged();
        }
    });
}

void CodeEditor::addFindBar() {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    m_findField = new QLineEdit;
    m_findField->setObjectName("findInCode");
    m_findField->setPlaceholderText(tr("Find. Enter goes on, Shift+Enter goes back"));
    auto* close = new QToolButton;
    close->setIcon(lineIcon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the find bar"));
    row->addWidget(m_findField, 1);
    row->addWidget(close);
    layout()->addWidget(bar);
    bar->hide();

    connect(close, &QToolButton::clicked, this, &CodeEditor::hideFindBar);
    connect(m_findField, &QLineEdit::textEdited, this, [this] { find(true, true); });
    connect(m_findField, &QLineEdit::returnPressed, this, [this] { find(true, false); });
    m_area->installEventFilter(this);
    m_findField->installEventFilter(this);
}

std::function<void()> CodeEditor::commandFor(const QKeyEvent& key, bool isInFindField) {
    const QKeyCombination keys = key.keyCombination();
    if (key.matches(QKeySequence::Find)) {
        return [this] {
            m_findField->parentWidget()->show();
            m_findField->setFocus();
            m_findField->selectAll();
        };
    }
    if (!isInFindField && keys == (Qt::CTRL | Qt::Key_Space)) {
        return [this] { m_area->autoCompleteFromAPIs(); };
    }
    if (isInFindField && keys == (Qt::SHIFT | Qt::Key_Return)) {
        return [this] { find(false, false); };
    }
    if (isInFindField && key.key() == Qt::Key_Escape) {
        return [this] { hideFindBar(); };
    }
    return {};
}

// Not shortcuts, since the window has some of these keys too.
bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto command = commandFor(*static_cast<QKeyEvent*>(event), watched == m_findField);
    if (command) {
        event->accept();
        if (event->type() == QEvent::KeyPress) {
            command();
        }
    }
    return bool(command);
}

void CodeEditor::hideFindBar() {
    m_findField->parentWidget()->hide();
    m_area->setFocus();
}

void CodeEditor::find(bool isForward, bool staysOnMatch) {
    int line = -1;
    int index = -1;
    if (int lastLine = 0, lastIndex = 0; staysOnMatch || !isForward) {
        m_area->getSelection(&line, &index, &lastLine, &lastIndex);
    }
    const bool isFound = m_findField->text().isEmpty() ||
                         m_area->findFirst(m_findField->text(), false, false, false, true, isForward, line, index);
    m_findField->setStyleSheet(isFound ? "" : "color: #d0453a;");
}

QString CodeEditor::text() const {
    return m_area->text();
}

void CodeEditor::setText(const QString& text) {
    if (text == m_area->text()) {
        return;
    }
    const QScopedValueRollback setting(m_isSettingText, true);
    int line = 0;
    int index = 0;
    m_area->getCursorPosition(&line, &index);
    const int firstLine = m_area->firstVisibleLine();
    m_area->setText(text);
    m_area->setCursorPosition(std::min(line, m_area->lines() - 1), 0);
    m_area->setFirstVisibleLine(firstLine);
}

void CodeEditor::setLanguage(QsciLexer* lexer, std::map<int, CodeRole> roles) {
    const std::unique_ptr<QsciLexer> former(m_area->lexer());
    lexer->setParent(m_area);
    m_area->setLexer(lexer);
    m_roles = std::move(roles);
    applyColours();
}

void CodeEditor::setCompletions(const QStringList& entries) {
    const std::unique_ptr<QsciAbstractAPIs> former(m_area->lexer()->apis());
    auto* apis = new MemberCompletions(m_area->lexer());
    for (const QString& entry : entries) {
        apis->add(entry);
    }
    apis->prepare();
}

void CodeEditor::showMistakes(const std::vector<CodeMistake>& mistakes) {
    const QScopedValueRollback setting(m_isSettingText, true);
    m_area->markerDeleteAll(mistakeMarker);
    m_area->clearAnnotations();
    const QsciStyle style(mistakeStyle, {}, Qt::white, QColor(0xA8352C), font());
    for (const CodeMistake& mistake : mistakes) {
        const int line = std::clamp(mistake.line, 1, m_area->lines()) - 1;
        m_area->markerAdd(line, mistakeMarker);
        m_area->annotate(line, mistake.message, style);
    }
}

void CodeEditor::goToLine(int line) {
    m_area->setCursorPosition(line - 1, 0);
    m_area->ensureLineVisible(line - 1);
}

void CodeEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyColours();
    }
}

void CodeEditor::applyColours() {
    const QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    const QColor paper = palette().base().color();
    const QColor faint = colourOfRole(CodeRole::Comment, palette());
    m_area->setFont(fixed);
    m_area->setPaper(paper);
    m_area->setColor(palette().text().color());
    if (QsciLexer* lexer = m_area->lexer()) {
        lexer->setDefaultPaper(paper);
        lexer->setFont(fixed);
        lexer->setPaper(paper);
        lexer->setColor(palette().text().color());
        for (const auto& [style, role] : m_roles) {
            lexer->setColor(colourOfRole(role, palette()), style);
        }
    }
    m_area->setMarginsFont(fixed);
    m_area->setMarginWidth(0, "0000 ");
    m_area->setMarginsBackgroundColor(paper);
    m_area->setMarginsForegroundColor(faint);
    m_area->setFoldMarginColors(paper, paper);
    for (const int marker : {QsciScintilla::SC_MARKNUM_FOLDER, QsciScintilla::SC_MARKNUM_FOLDEROPEN}) {
        m_area->SendScintilla(QsciScintilla::SCI_MARKERSETFORE, marker, paper);
        m_area->SendScintilla(QsciScintilla::SCI_MARKERSETBACK, marker, faint);
    }
    m_area->setCallTipsBackgroundColor(palette().window().color());
    m_area->setCallTipsForegroundColor(palette().windowText().color());
    m_area->setCallTipsHighlightColor(colourOfRole(CodeRole::Name, palette()));
    m_area->setCaretForegroundColor(palette().text().color());
    m_area->setCaretLineBackgroundColor(palette().alternateBase().color());
    m_area->setSelectionBackgroundColor(palette().highlight().color());
    m_area->setSelectionForegroundColor(palette().highlightedText().color());
    m_area->setMatchedBraceBackgroundColor(paper);
    m_area->setUnmatchedBraceBackgroundColor(paper);
    m_area->setMatchedBraceForegroundColor(colourOfRole(CodeRole::Number, palette()));
    m_area->setMarkerBackgroundColor(QColor(0xD0453A), mistakeMarker);
    m_area->setMarkerForegroundColor(QColor(0xD0453A), mistakeMarker);
}

void setBraceLanguage(CodeEditor& editor, const QStringList& keywords, const QStringList& knownNames) {
    editor.setLanguage(new BraceLexer(keywords, knownNames), {{QsciLexerCPP::Keyword, CodeRole::Keyword},
                                                              {QsciLexerCPP::KeywordSet2, CodeRole::Name},
                                                              {QsciLexerCPP::Number, CodeRole::Number},
                                                              {QsciLexerCPP::DoubleQuotedString, CodeRole::Text},
                                                              {QsciLexerCPP::SingleQuotedString, CodeRole::Text},
                                                              {QsciLexerCPP::RawString, CodeRole::Text},
                                                              {QsciLexerCPP::UnclosedString, CodeRole::Text},
                                                              {QsciLexerCPP::Comment, CodeRole::Comment},
                                                              {QsciLexerCPP::CommentLine, CodeRole::Comment},
                                                              {QsciLexerCPP::CommentDoc, CodeRole::Comment},
                                                              {QsciLexerCPP::CommentDocKeywordError, CodeRole::Comment},
                                                              {QsciLexerCPP::CommentLineDoc, CodeRole::Comment}});
}

} // namespace stygian
