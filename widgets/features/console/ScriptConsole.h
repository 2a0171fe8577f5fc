#pragma once

#include "editor-core/scripting/Script.h"
#include "widgets/workbench/Workbench.h"

#include <QWidget>

class QPlainTextEdit;

namespace stygian {

class CodeEditor;

/// An editor for one script, and what that prints. It is built when it is first shown, and keeps its text from one
/// start of the program to the next.
class ScriptConsole : public QWidget {
    Q_OBJECT

public:
    explicit ScriptConsole(Editor& editor) : m_editor(editor) {}

    /// As one undo step.
    void run();
    void keepDraft() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void build();
    QWidget* makeButtons();
    /// Undo in the editor brings the former text back.
    void load(const Script& script);
    void openFile();
    void saveFile();
    void showReference();
    void print(const QString& line, bool isWarning);

    Editor& m_editor;
    CodeEditor* m_code = nullptr;
    QPlainTextEdit* m_output = nullptr;
    /// Of the file or example that the text came from.
    QString m_path;
};

void installConsole(Workbench& workbench);

} // namespace stygian
