#include "widgets/features/console/ScriptConsole.h"

#include "editor-core/io/FileKinds.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "widgets/common/Icons.h"
#include "widgets/common/LongTask.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/code/CodeEditor.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QFileDialog>
#include <QFontDatabase>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <Qsci/qsciscintilla.h>

namespace stygian {
namespace {

constexpr auto draftSetting = "console/draft";
constexpr int mostOutputLines = 5000;

void setScriptLanguage(CodeEditor& editor) {
    const QString keywords =
        "break case catch class const continue declare default delete do else extends false finally "
        "for function if in instanceof interface let new null of readonly return switch this throw "
        "true try typeof undefined var void while yield";
    setBraceLanguage(editor, keywords.split(' '), {"project", "selection", "console", "Math", "JSON"});
}

QString scriptFileFilter() {
    return ScriptConsole::tr("Scripts (*.js);;All files (*)");
}

} // namespace

void ScriptConsole::showEvent(QShowEvent* /*event*/) {
    build();
}

void ScriptConsole::build() {
    if (m_code != nullptr) {
        return;
    }
    m_code = new CodeEditor;
    setScriptLanguage(*m_code);
    m_code->setCompletions(scriptCompletions());
    const QString first = "// " + tr("JavaScript. Ctrl+Enter runs it, and Ctrl+Space completes a name.") +
                          "\nconst level = selection.level;\nconsole.log(level.name, level.objects.length);\n";
    m_code->setText(QSettings().value(draftSetting, first).toString());
    setFocusProxy(m_code);

    m_output = new QPlainTextEdit;
    m_output->setObjectName("scriptOutput");
    m_output->setAccessibleName(tr("Output"));
    m_output->setReadOnly(true);
    m_output->setMaximumBlockCount(mostOutputLines);
    m_output->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_output->setPlaceholderText(tr("What the script prints shows here."));

    auto* panes = new QSplitter;
    panes->addWidget(m_code);
    panes->addWidget(m_output);
    panes->setChildrenCollapsible(false);
    panes->setSizes({6500, 3500});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeButtons());
    column->addWidget(panes, 1);
    connect(m_code, &CodeEditor::textChanged, this, [this] { m_code->showMistakes({}); });
}

QWidget* ScriptConsole::makeButtons() {
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins(4, 2, 4, 2);
    const auto add = [this, row](const char* name, const QString& text, void (ScriptConsole::*slot)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        row->addWidget(button);
        if (slot != nullptr) {
            connect(button, &QPushButton::clicked, this, slot);
        }
        return button;
    };
    QPushButton* runButton = add("runScript", tr("Run"), &ScriptConsole::run);
    runButton->setIcon(lineIcon("play"));
    runButton->setToolTip(tr("Run the script as one undo step (Ctrl+Enter)"));
    row->addStretch();
    auto* examples = new QMenu(this);
    for (const ExampleScript& example : exampleScripts()) {
        examples->addAction(example.title, this, [this, example] { load(example.script); });
    }
    add("scriptExamples", tr("Examples"), nullptr)->setMenu(examples);
    add("openScript", tr("Open…"), &ScriptConsole::openFile);
    add("saveScript", tr("Save As…"), &ScriptConsole::saveFile);
    add("scriptReference", tr("Reference"), &ScriptConsole::showReference);
    return row->parentWidget();
}

void ScriptConsole::load(const Script& script) {
    m_path = script.path;
    m_code->area().selectAll();
    m_code->area().replaceSelectedText(script.source);
    m_code->goToLine(1);
    m_code->setFocus();
}

void ScriptConsole::openFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a script"), m_path, scriptFileFilter());
    if (!path.isEmpty()) {
        attempt(this, tr("The script cannot be read."), [&] { load(readScript(path)); });
    }
}

void ScriptConsole::saveFile() {
    const QString path = QFileDialog::getSaveFileName(this, tr("Save the script"), m_path, scriptFileFilter());
    const auto write = [&] {
        const Bytes source = utf8Of(m_code->text());
        // What was opened as a script is one, whatever its name.
        if (path != m_path) {
            requireSameKind(path, FileKind::Script, source);
        }
        writeFileAtomically(path, source);
    };
    if (!path.isEmpty() && attempt(this, tr("The script could not be saved."), write)) {
        m_path = path;
    }
}

void ScriptConsole::showReference() {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Script reference (stygian.d.ts). Ctrl+F finds"));
    auto* reference = new CodeEditor;
    setScriptLanguage(*reference);
    reference->setText(scriptDeclarations());
    reference->area().setReadOnly(true);
    (new QVBoxLayout(dialog))->addWidget(reference);
    dialog->resize(980, 600);
    dialog->show();
}

void ScriptConsole::keepDraft() const {
    if (m_code != nullptr) {
        QSettings().setValue(draftSetting, m_code->text());
    }
}

void ScriptConsole::print(const QString& line, bool isWarning) {
    QTextCharFormat format;
    if (isWarning) {
        format.setForeground(QColor(0xD0453A));
    }
    m_output->setCurrentCharFormat(format);
    m_output->appendPlainText(line);
}

void ScriptConsole::run() {
    build();
    keepDraft();
    m_output->clear();
    m_code->showMistakes({});
    History& history = m_editor.project()->history();
    const Script script{m_path.isEmpty() ? tr("script") : QFileInfo(m_path).fileName(), m_code->text()};

    TaskProgress progress(this, tr("The script is running."));
    const auto keepGoing = [&] {
        if (!progress.isDue()) {
            return !progress.isCancelled();
        }
        // The views must know of all that has happened before they paint.
        Transaction(history).publish();
        return progress.advance(std::nullopt);
    };
    const auto runAndReport = [&] {
        QString result;
        try {
            Transaction transaction(history);
            result = runScript(*m_editor.project(), script,
                               {[this](const QString& line, bool isWarning) { print(line, isWarning); }, keepGoing,
                                m_editor.level()->id(), m_editor.selection()});
            transaction.commit();
        } catch (const LineError& error) {
            m_code->showMistakes({{error.line(), error.cause()}});
            m_code->goToLine(error.line());
            print(error.message() + '\n' + tr("Nothing has changed."), true);
        } catch (const Error& error) {
            print(error.message(), true);
        }
        if (!result.isEmpty()) {
            print(result, false);
        }
    };
    const int stepsBefore = history.stack().index();
    m_editor.perform(m_path.isEmpty() ? tr("Run script") : tr("Run %1").arg(script.path), runAndReport);
    if (history.stack().index() != stepsBefore) {
        print(tr("Done. Edit > Undo takes all of it back."), false);
    } else if (m_output->document()->isEmpty()) {
        print(tr("Done. Nothing has changed."), false);
    }
}

void installConsole(Workbench& workbench) {
    auto* console = new ScriptConsole(workbench.editor());
    workbench.addDock("console", ScriptConsole::tr("Script Console"), console, DockPlace::Bottom, false);
    workbench.menu(Menu::Tools).addSeparator();
    workbench.addAction(Menu::Tools,
                        {"script.console", ScriptConsole::tr("Script &Console"), {}, {QKeySequence("Ctrl+Shift+J")}},
                        [&workbench, console] {
                            workbench.showDock("console");
                            console->setFocus();
                        });
    // Only what can be seen is run.
    workbench.addAction(
        Menu::Tools,
        {"script.run", ScriptConsole::tr("R&un Script"), {}, {QKeySequence("Ctrl+Return"), QKeySequence("Ctrl+Enter")}},
        [&workbench, console] { console->visibleRegion().isEmpty() ? workbench.showDock("console") : console->run(); });
    workbench.addCloseGuard([console] {
        console->keepDraft();
        return true;
    });
}

} // namespace stygian
