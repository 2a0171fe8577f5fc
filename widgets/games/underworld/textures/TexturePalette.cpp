#include "widgets/games/underworld/textures/TexturePalette.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/underworld/features/textures/TextureEdits.h"
#include "editor-core/games/underworld/traps/TextureUses.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/games/underworld/textures/SwatchGrid.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTabBar>

namespace stygian {
namespace {

constexpr std::array rolesByTab{uw::TextureRole::Floor, uw::TextureRole::Wall, uw::TextureRole::Door};

} // namespace

TexturePalette::TexturePalette(UwWorkbench game)
    : m_game(game), m_editor(game.editor()), m_commands(game, *this), m_tabs(new QTabBar), m_scope(new QComboBox),
      m_grid(new SwatchGrid), m_caption(plainLabel()), m_makeRoom(new QPushButton(tr("Replace an Entry…"))),
      m_menu(new QMenu(this)), m_refresher(*this, [this] { refresh(); }) {
    layOut();
    const auto showOtherList = [this] {
        m_grid->dropSwatches();
        refresh();
    };
    connect(m_tabs, &QTabBar::currentChanged, this, showOtherList);
    connect(m_scope, &QComboBox::currentIndexChanged, this, showOtherList);
    connect(m_grid, &QListView::clicked, this, &TexturePalette::loadBrush);
    connect(m_grid, &QListWidget::itemSelectionChanged, this, &TexturePalette::loadBrush);
    connect(m_grid, &QListView::doubleClicked, this, [this](const QModelIndex& index) {
        if (const uw::Swatch swatch = m_grid->swatches().at(index.row()); !showsWholeGame()) {
            m_commands.changeEntry(swatch);
        }
    });
    connect(m_grid, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { m_menu->popup(m_grid->viewport()->mapToGlobal(point)); });
    connect(m_menu, &QMenu::aboutToShow, this, &TexturePalette::fillMenu);
    connect(m_menu, &QMenu::aboutToHide, this, [this] { m_refresher.request(); });
    connect(m_makeRoom, &QPushButton::clicked, this, [this] {
        if (m_misfit) {
            m_commands.makeRoomFor(role(), *m_misfit);
        }
    });
    connect(&m_editor, &Editor::projectClosing, this, [this] {
        const QScopedValueRollback isRefreshing(m_isRefreshing, true);
        m_grid->dropSwatches();
        m_misfit.reset();
    });
    connect(&m_editor, &Editor::levelChanged, this, [this] { m_refresher.request(); });
    connect(&m_editor, &Editor::levelEdited, this, [this] { m_refresher.request(); });
    connect(&m_editor.tools(), &ToolBox::brushChanged, this, [this] { m_refresher.request(); });
}

void TexturePalette::layOut() {
    for (const QString& title : {tr("Floors"), tr("Walls"), tr("Doors")}) {
        m_tabs->addTab(title);
    }
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_scope->setObjectName("textureScope");
    m_scope->setAccessibleName(tr("Which textures to show"));
    m_scope->addItems({tr("In this level"), tr("All textures")});
    m_grid->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_grid->setContextMenuPolicy(Qt::CustomContextMenu);
    m_caption->setObjectName("textureCaption");
    m_caption->setIndent(4);
    m_makeRoom->setObjectName("makeRoom");
    m_makeRoom->hide();
    auto* edit = new QPushButton(tr("Edit"));
    edit->setObjectName("textureMenu");
    edit->setToolTip(tr("Change, replace or find the chosen texture"));
    edit->setMenu(m_menu);
    QLineEdit* search = searchField(tr("Search"));
    connect(search, &QLineEdit::textChanged, m_grid, &SwatchGrid::setFilter);

    auto* top = new QHBoxLayout;
    top->addWidget(m_tabs, 1);
    top->addWidget(edit);
    auto* filters = new QHBoxLayout;
    filters->addWidget(m_scope);
    filters->addWidget(search, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(top);
    column->addLayout(filters);
    column->addWidget(m_grid, 1);
    column->addWidget(m_caption);
    column->addWidget(m_makeRoom);
}

void TexturePalette::showRole(uw::TextureRole role) {
    m_tabs->setCurrentIndex(static_cast<int>(std::ranges::find(rolesByTab, role) - rolesByTab.begin()));
}

uw::TextureRole TexturePalette::role() const {
    return rolesByTab.at(m_tabs->currentIndex());
}

bool TexturePalette::showsWholeGame() const {
    return m_scope->currentIndex() == 1;
}

QString TexturePalette::fieldId() const {
    if (role() == uw::TextureRole::Door) {
        return {};
    }
    return (role() == uw::TextureRole::Floor ? cellField::floorTexture : cellField::wallTexture).toString();
}

std::vector<TextureId> TexturePalette::brushTextures() const {
    return m_editor.tools().brush().lookIn(*m_editor.level())[fieldId()];
}

void TexturePalette::refresh() {
    if (const uw::UwLevel* level = m_commands.level()) {
        const QScopedValueRollback isRefreshing(m_isRefreshing, true);
        m_grid->setSwatches(showsWholeGame() ? uw::gameSwatches(*level, role()) : uw::levelSwatches(*level, role()),
                            level->art());
        m_misfit = uw::firstMisfit(*level, role(), brushTextures());
        if (!fieldId().isEmpty() && !m_menu->isVisible()) {
            showBrush();
        }
        showCaption();
    }
}

void TexturePalette::showBrush() {
    const Brush::Property property = Brush(m_editor.tools().brush())[fieldId()];
    const bool goesByEntry = property.textures.empty() && !showsWholeGame();
    std::vector<TextureId> textures = brushTextures();
    for (int row = 0; row < m_grid->count(); ++row) {
        const auto texture = static_cast<TextureId>(m_grid->swatches()[row].texture);
        m_grid->item(row)->setSelected(goesByEntry ? std::ranges::count(property.values, row) > 0
                                                   : std::erase(textures, texture) > 0);
    }
}

void TexturePalette::showCaption() {
    const std::vector<uw::Swatch> chosen = m_grid->selectedSwatches();
    m_makeRoom->setVisible(m_misfit.has_value());
    if (m_misfit) {
        m_caption->setText(
            tr("No entry is free for “%1”.").arg(m_commands.level()->art().textureName(role(), *m_misfit)));
    } else if (chosen.size() == 1) {
        m_caption->setText(chosen.front().description());
    } else if (fieldId().isEmpty()) {
        m_caption->setText(tr("Choose a door texture to edit it."));
    } else {
        m_caption->setText(chosen.empty() ? tr("Click to paint. Ctrl-click to mix several.")
                                          : tr("%n texture(s) at random", nullptr, static_cast<int>(chosen.size())));
    }
}

void TexturePalette::loadBrush() {
    if (m_isRefreshing || m_commands.level() == nullptr) {
        return;
    }
    std::vector<int> entries;
    std::vector<TextureId> textures;
    for (const uw::Swatch& swatch : m_grid->selectedSwatches()) {
        entries.push_back(swatch.entry.value_or(0));
        if (showsWholeGame()) {
            textures.push_back(static_cast<TextureId>(swatch.texture));
        }
    }
    // The right button only says what the menu is about.
    if (!entries.empty() && !fieldId().isEmpty() && !QGuiApplication::mouseButtons().testFlag(Qt::RightButton)) {
        m_editor.tools().paintWith(fieldId(), entries, textures);
    }
    showCaption();
}

void TexturePalette::fillMenu() {
    m_menu->clear();
    const std::vector<uw::Swatch> chosen = m_grid->selectedSwatches();
    if (chosen.size() == 1 && m_commands.level() != nullptr) {
        m_commands.fillMenu(*m_menu, chosen.front());
    } else {
        m_menu->addAction(tr("Choose one texture first"))->setEnabled(false);
    }
}

void installTextures(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    auto* palette = new TexturePalette(game);
    game.addDock("textures", TexturePalette::tr("Textures"), palette, DockPlace::BottomRight);
    QObject::connect(&workbench.editor(), &Editor::refused, palette, [&workbench, palette](const QString& reason) {
        for (const uw::TextureRole role : rolesByTab) {
            if (reason == uw::noFreeEntryMessage(role)) {
                palette->showRole(role);
                workbench.showDock("textures");
            }
        }
    });
}

} // namespace stygian
