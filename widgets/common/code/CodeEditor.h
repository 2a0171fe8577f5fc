#pragma once

#include <QWidget>

#include <functional>
#include <map>

class QLineEdit;
class QsciLexer;
class QsciScintilla;

namespace stygian {

/// What is wrong with a line, which counts from 1.
struct CodeMistake {
    int line = 1;
    QString message;
};

/// What a run of characters is, and so its colour.
enum class CodeRole : std::uint8_t { Plain, Keyword, Name, Number, Text, Comment };

/// A source editor in the window's colours, with line numbers, folding, completion, call tips and a find bar.
class CodeEditor : public QWidget {
    Q_OBJECT

public:
    explicit CodeEditor(QWidget* parent = nullptr);

    QsciScintilla& area() const { return *m_area; }
    QString text() const;
    /// Keeps the cursor and the scroll position as far as it can, and starts the typing history afresh.
    void setText(const QString& text);
    /// It takes over the lexer. `roles` gives each of the lexer's styles its colour.
    void setLanguage(QsciLexer* lexer, std::map<int, CodeRole> roles);
    /// Each is a word, or a call such as "say(text) Shows a line".
    void setCompletions(const QStringList& entries);
    /// Marks these lines, with the message below each, and no others.
    void showMistakes(const std::vector<CodeMistake>& mistakes);
    void goToLine(int line);

signals:
    /// By the user.
    void textChanged();

protected:
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addFindBar();
    void hideFindBar();
    /// Null for a key that is not ours.
    std::function<void()> commandFor(const QKeyEvent& key, bool isInFindField);
    void find(bool isForward, bool staysOnMatch);
    void applyColours();

    QsciScintilla* m_area;
    QLineEdit* m_findField = nullptr;
    std::map<int, CodeRole> m_roles;
    bool m_isSettingText = false;
};

/// Scintilla's C++ lexer, which suits any language with braces, quoted strings and // comments.
void setBraceLanguage(CodeEditor& editor, const QStringList& keywords, const QStringList& knownNames);

} // namespace stygian
