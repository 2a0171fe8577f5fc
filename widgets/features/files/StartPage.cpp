#include "widgets/features/files/StartPage.h"

#include "editor-core/games/Games.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/Refresher.h"
#include "widgets/features/files/FileCommands.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace stygian {
namespace {

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QListWidget* recentList(FileCommands& files) {
    auto* list = new QListWidget;
    list->setObjectName("recent");
    list->setTextElideMode(Qt::ElideLeft);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSpacing(2);
    const auto fill = [list] {
        list->clear();
        for (const QString& path : RecentPaths::all()) {
            new QListWidgetItem(lineIcon("open"), QDir::toNativeSeparators(path), list);
        }
        for (const QString& path : installedGames()) {
            if (!RecentPaths::all().contains(path)) {
                (new QListWidgetItem(lineIcon("search"), QDir::toNativeSeparators(path), list))
                    ->setData(Qt::UserRole, true);
            }
        }
        if (list->count() == 0) {
            (new QListWidgetItem(StartPage::tr("What you open will be listed here."), list))->setFlags({});
        }
    };
    const auto open = [&files, list](const QModelIndex& index) {
        if (index.flags().testFlag(Qt::ItemIsEnabled) && list->isVisible()) {
            files.openOrChoose(QDir::fromNativeSeparators(index.data().toString()), !index.data(Qt::UserRole).toBool());
        }
    };
    // Looking for installed games reads the disk, so it waits until the page is seen.
    auto* refresher = new Refresher(*list, fill);
    refresher->setParent(list);
    QObject::connect(&files.recent(), &RecentPaths::changed, refresher, &Refresher::request);
    QObject::connect(list, &QListWidget::clicked, list, open);
    QObject::connect(list, &QListWidget::activated, list, open);
    return list;
}

} // namespace

StartPage::StartPage(FileCommands& files) {
    auto* actions = new QVBoxLayout;
    const auto addButton = [&](const QString& name, const QString& icon, const QString& text,
                               const std::function<void()>& run) {
        auto* button = new QPushButton(lineIcon(icon), ' ' + text);
        button->setObjectName(name);
        button->setIconSize({20, 20});
        button->setStyleSheet("text-align: left; padding: 8px 14px;");
        connect(button, &QPushButton::clicked, this, run);
        actions->addWidget(button);
    };
    addButton("newDungeon", "new", tr("New dungeon…"), [&files] { files.newDungeon(); });
    actions->addSpacing(14);
    actions->addWidget(heading(tr("Open"), 1.1));
    addButton("openFolder", "open", tr("A game or save folder…"), [&files] { files.chooseFolderToOpen(); });
    addButton("openFile", "grid", tr("A level file, disc image or zip…"), [&files] { files.chooseFileToOpen(); });
    actions->addSpacing(14);
    actions->addWidget(heading(tr("Try the sample"), 1.1));
    for (const Sample& sample : samples()) {
        addButton("sample." + sample.gameId, "cube", sample.gameName,
                  [&files, id = sample.gameId] { files.openSample(id); });
    }
    actions->addStretch();

    auto* logo = new QLabel;
    logo->setPixmap(lineIcon("stygian").pixmap(QSize(64, 64), devicePixelRatio()));
    auto* title = new QGridLayout;
    title->addWidget(logo, 0, 0, 2, 1);
    title->addWidget(heading(tr("Stygian"), 2.4), 0, 1);
    title->addWidget(hintLabel(tr("A level and object editor for Ultima Underworld 1 and 2")), 1, 1);
    title->setColumnStretch(1, 1);
    title->setHorizontalSpacing(14);

    auto* recent = new QVBoxLayout;
    recent->addWidget(heading(tr("Recent and installed"), 1.1));
    recent->addWidget(recentList(files));

    auto* card = new QWidget;
    card->setMaximumSize(760, 600);
    auto* grid = new QGridLayout(card);
    grid->setSpacing(24);
    grid->addLayout(title, 0, 0, 1, 2);
    grid->addLayout(actions, 1, 0);
    grid->addLayout(recent, 1, 1);
    grid->addWidget(hintLabel(tr("You can also drop a file or a folder anywhere on this window.")), 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    actions->setSpacing(6);
    recent->setSpacing(6);
    title->setVerticalSpacing(0);
    (new QHBoxLayout(this))->addWidget(card);
}

} // namespace stygian
