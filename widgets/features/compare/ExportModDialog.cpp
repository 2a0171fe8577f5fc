#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/io/Progress.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/LongTask.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/compare/ComparePanel.h"
#include "widgets/features/compare/ModsFeature.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace stygian {
namespace {

constexpr auto modAuthorSetting = "mods/author";

class ExportModDialog final : public QDialog {
public:
    ExportModDialog(QWidget* parent, Editor& editor) : QDialog(parent), m_editor(editor), m_project(*editor.project()) {
        setWindowTitle(Tr::tr("Export as Mod"));
        setMinimumWidth(540);
        m_name = addText("modName", Tr::tr("&Name:"), {});
        m_author = addText("modAuthor", Tr::tr("&Author:"), QSettings().value(modAuthorSetting).toString());
        m_version = addText("modVersion", Tr::tr("&Version:"), "1.0");
        m_description = addText("modDescription", Tr::tr("&Description:"), {});
        addBaseRow();
        addPathRow();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_export = buttons->addButton(Tr::tr("Export"), QDialogButtonBox::AcceptRole);
        m_form->addRow(buttons);
        m_export->setDefault(true);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] { write(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_name, &QLineEdit::textChanged, this, [this] { followName(); });
        connect(m_base, &QComboBox::currentIndexChanged, this, [this] { compareWithBase(); });
        compareWithBase();
    }

private:
    QLineEdit* addText(const char* name, const QString& label, const QString& text) {
        auto* field = new QLineEdit(text);
        field->setObjectName(name);
        m_form->addRow(label, field);
        return field;
    }

    void addRowWithButton(const QString& text, QWidget* field, QPushButton* button) {
        auto* row = new QHBoxLayout;
        row->addWidget(field, 1);
        row->addWidget(button);
        button->setAutoDefault(false);
        auto* label = new QLabel(text);
        label->setBuddy(field);
        m_form->addRow(label, row);
    }

    void addBase(CompareSource source) {
        m_base->addItem(source.title);
        m_sources.push_back(std::move(source));
    }

    void addBaseRow() {
        // What players have is most likely what was there before the first save.
        std::vector<CompareSource> backups = backupSources(m_project);
        std::rotate(backups.begin(), backups.end() - (backups.empty() ? 0 : 1), backups.end());
        for (const auto& sources : {backups, {savedSource(m_project)}, neighbourSources(m_project)}) {
            std::ranges::for_each(sources, [this](const CompareSource& source) { addBase(source); });
        }
        m_base->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* other = new QPushButton(Tr::tr("Other"));
        other->setMenu(new QMenu(other));
        for (const bool isFile : {false, true}) {
            other->menu()->addAction(isFile ? Tr::tr("A Level File…") : Tr::tr("A Folder…"), this, [this, isFile] {
                if (const auto source = chooseCounterpart(this, m_project, isFile)) {
                    addBase(*source);
                    m_base->setCurrentIndex(m_base->count() - 1);
                }
            });
        }
        addRowWithButton(Tr::tr("&Base:"), m_base, other);
        m_summary->setObjectName("modSummary");
        m_form->addRow(QString(), m_summary);
    }

    void addPathRow() {
        m_path->setObjectName("modPath");
        auto* browse = new QPushButton(Tr::tr("Browse…"));
        addRowWithButton(Tr::tr("&File:"), m_path, browse);
        connect(browse, &QPushButton::clicked, this, [this] {
            const QString path = QFileDialog::getSaveFileName(this, windowTitle(), m_path->text(), modFileFilter(),
                                                              nullptr, QFileDialog::DontConfirmOverwrite);
            if (!path.isEmpty()) {
                m_path->setText(QDir::toNativeSeparators(path));
                m_path->setModified(true);
            }
        });
    }

    void followName() {
        static const QRegularExpression unsafe("[^\\w.-]+", QRegularExpression::UseUnicodePropertiesOption);
        const QString name = m_name->text().trimmed();
        if (!m_path->isModified()) {
            const QString stem = name.isEmpty() ? "mod" : QString(name).replace(unsafe, "-");
            m_path->setText(QDir::toNativeSeparators(QDir::home().filePath(stem + '.' + modSuffix.toString())));
        }
        m_export->setEnabled(m_mod && !name.isEmpty());
    }

    void compareWithBase() {
        m_mod.reset();
        try {
            QStringList notes;
            if (!runLongTask(isVisible() ? this : parentWidget(), Tr::tr("Comparing…"), [&] {
                    m_mod = createMod(*m_sources.at(m_base->currentIndex()).open().project, m_project, {}, notes);
                })) {
                throw Cancelled();
            }
            notes.prepend(Tr::tr("The mod holds %n edit(s) to this base, and nothing that is unchanged.", nullptr,
                                 static_cast<int>(m_mod->edits.size())));
            m_summary->setText(notes.mid(0, 4).join('\n'));
        } catch (const Error& error) {
            m_summary->setText(error.message());
        }
        followName();
    }

    void write() {
        const QString path = pathFromTyping(m_path->text());
        const auto mayReplace = [&] {
            return showMessage(this, QMessageBox::Question, Tr::tr("Replace %1?").arg(QFileInfo(path).fileName()), {},
                               QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
        };
        if (!m_mod || (QFileInfo::exists(path) && !mayReplace())) {
            return;
        }
        m_mod->info = {m_name->text().trimmed(), m_author->text().trimmed(), m_version->text().trimmed(),
                       m_description->text().trimmed()};
        if (attempt(this, Tr::tr("The mod could not be written."), [&] { writeMod(*m_mod, path); })) {
            QSettings().setValue(modAuthorSetting, m_mod->info.author);
            m_editor.inform(Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
            accept();
        }
    }

    Editor& m_editor;
    Project& m_project;
    std::vector<CompareSource> m_sources;
    std::optional<Mod> m_mod;
    QFormLayout* m_form = new QFormLayout(this);
    QComboBox* m_base = new QComboBox;
    QLabel* m_summary = hintLabel();
    QLineEdit* m_path = new QLineEdit;
    QLineEdit* m_name;
    QLineEdit* m_author;
    QLineEdit* m_version;
    QLineEdit* m_description;
    QPushButton* m_export;
};

} // namespace

void exportMod(Workbench& workbench) {
    workbench.editor().settle();
    ExportModDialog(&workbench.window(), workbench.editor()).exec();
}

} // namespace stygian
