#include "widgets/features/preferences/Preferences.h"

#include "editor-core/io/Tr.h"
#include "editor-core/launch/Runners.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/play/PlayFeature.h"
#include "widgets/features/preferences/KeysPage.h"
#include "widgets/features/preferences/Language.h"
#include "widgets/features/preview3d/PreviewPane.h"
#include "widgets/workbench/GameWindow.h"

#include <QAction>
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
#include <QSettings>
#include <QTabWidget>

namespace stygian {
namespace {

QString nameOfLanguage(const QString& code) {
    return code == "en" ? "English"
                        : Tr::tr("%1 (model-translated)").arg(capitalised(QLocale(code).nativeLanguageName()));
}

void addLanguageRows(QFormLayout& form) {
    auto* box = new QComboBox;
    box->setObjectName("language");
    box->addItem(Tr::tr("As the system"), QString());
    for (const QString& code : languages()) {
        box->addItem(nameOfLanguage(code), code);
    }
    box->setCurrentIndex(std::max(0, box->findData(chosenLanguage())));
    QObject::connect(box, &QComboBox::activated, box, [box] { chooseLanguage(box->currentData().toString()); });
    form.addRow(Tr::tr("&Language:"), box);
    form.addRow(QString(), hintLabel(Tr::tr("A new language shows when Stygian is next started.")));
}

void addThemeRow(QFormLayout& form, const Workbench& workbench) {
    auto* box = new QComboBox;
    box->setObjectName("theme");
    QList<QAction*> themes = workbench.actions();
    themes.removeIf([](const QAction* action) { return !action->objectName().startsWith("theme."); });
    for (const QAction* theme : std::as_const(themes)) {
        box->addItem(theme->iconText());
        if (theme->isChecked()) {
            box->setCurrentIndex(box->count() - 1);
        }
    }
    QObject::connect(box, &QComboBox::activated, box, [themes](int index) { themes.at(index)->trigger(); });
    form.addRow(Tr::tr("&Theme:"), box);
}

void addRunnerRow(QFormLayout& form, Runner runner) {
    auto* path = new QLineEdit(QSettings().value(settingOf(runner)).toString());
    path->setAccessibleName(nameOf(runner));
    path->setPlaceholderText(findRunner(runner, {}, {}).value_or(Tr::tr("None was found")));
    path->setClearButtonEnabled(true);
    auto* browse = new QPushButton(Tr::tr("Choose…"));
    QObject::connect(path, &QLineEdit::textChanged, path,
                     [runner](const QString& text) { QSettings().setValue(settingOf(runner), text); });
    QObject::connect(browse, &QPushButton::clicked, path, [path, runner] {
        const QString chosen =
            QFileDialog::getOpenFileName(path, Tr::tr("Choose the %1 program").arg(nameOf(runner)), path->text());
        path->setText(chosen.isEmpty() ? path->text() : chosen);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(path, 1);
    row->addWidget(browse);
    form.addRow(nameOf(runner) + ':', row);
}

void showPreferences(Workbench& workbench) {
    QDialog dialog(&workbench.window());
    dialog.setWindowTitle(Tr::tr("Preferences"));
    auto* form = new QFormLayout(new QWidget);
    addLanguageRows(*form);
    addThemeRow(*form, workbench);
    addRunnerRow(*form, Runner::DosBox);
    addRunnerRow(*form, Runner::Exult);
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(dialog.windowTitle());
    tabs->addTab(form->parentWidget(), Tr::tr("General"));
    tabs->addTab(new KeysPage(workbench.window()), Tr::tr("Keys"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(tabs);
    column->addWidget(buttons);
    // Enter belongs to the list of keys.
    for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    dialog.resize(680, 540);
    dialog.exec();
}

KeyPlace placeOf(const QAction& action, const Workbench& workbench) {
    if (action.shortcutContext() == Qt::WindowShortcut) {
        return GameWindow::shares(action) ? KeyPlace::Everywhere : KeyPlace::MainWindow;
    }
    return action.associatedObjects().contains(&workbench.canvas()) ? KeyPlace::Canvas : KeyPlace::MapPanes;
}

} // namespace

void installPreferences(Workbench& workbench) {
    workbench.menu(Menu::Edit).addSeparator();
    workbench
        .addAction(Menu::Edit,
                   {.id = "edit.preferences",
                    .text = Tr::tr("Pr&eferences…"),
                    .keys = {QKeySequence("Ctrl+,")},
                    .needsProject = false},
                   [&workbench] { showPreferences(workbench); })
        ->setMenuRole(QAction::PreferencesRole);
}

void bindEveryAction(Workbench& workbench) {
    const QSettings settings;
    for (QAction* action : workbench.actions()) {
        KeyBinding binding{action->objectName(), listedNameOf(*action), action->shortcuts(),
                           placeOf(*action, workbench)};
        // Each game has one of the two exports, so they share their keys.
        if (binding.id.startsWith("file.export")) {
            binding.id = "file.export";
            binding.name = Tr::tr("Export");
        }
        bindKeys(*action, binding, settings);
    }
    for (QAction* action : workbench.service<PreviewPane>().flyActions()) {
        bindKeys(*action, {action->objectName(), action->text(), action->shortcuts(), KeyPlace::View3d}, settings);
    }
}

} // namespace stygian
