#include "widgets/games/underworld/textures/TextureCommands.h"

#include "editor-core/games/underworld/features/textures/TextureEdits.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/games/underworld/textures/SwatchGrid.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace stygian {

void TextureCommands::fillMenu(QMenu& menu, const uw::Swatch& swatch) const {
    const auto add = [&](const QString& id, const QString& text, bool isEnabled, const std::function<void()>& run) {
        QAction* action = menu.addAction(text, &m_parent, run);
        action->setObjectName("texture." + id);
        action->setEnabled(isEnabled);
    };
    if (swatch.entry) {
        add("change",
            swatch.role == uw::TextureRole::Door ? tr("&Change This Door Texture…") : tr("&Change This Entry…"), true,
            [this, swatch] { changeEntry(swatch); });
    } else {
        add("makeRoom", tr("&Put in Place of an Entry…"), true,
            [this, swatch] { makeRoomFor(swatch.role, swatch.texture); });
    }
    if (uw::sharesEntries(level()->edition(), swatch.role, uw::TextureRole::Floor)) {
        add("ceiling", tr("&Use as Ceiling"), !swatch.isCeiling, [this, swatch] {
            m_editor.perform(tr("Change the ceiling"), [&] { uw::setCeiling(*level(), swatch.texture); });
        });
    }
    const bool isUsed = !uw::placesOf(*level(), swatch.role, swatch.texture).isEmpty();
    menu.addSeparator();
    add("replaceInSelection", tr("Replace in the &Selection…"), isUsed && !m_editor.selection().isEmpty(),
        [this, swatch] { replace(swatch, Reach::Selection); });
    add("replaceInLevel", tr("Replace in This &Level…"), isUsed || !swatch.isFree,
        [this, swatch] { replace(swatch, Reach::Level); });
    add("replaceEverywhere", tr("Replace in &All Levels…"), true,
        [this, swatch] { replace(swatch, Reach::AllLevels); });
    menu.addSeparator();
    add("showUses", tr("Show &Where It Is Used"), isUsed, [this, swatch] { showUses(swatch); });
}

std::optional<uw::Swatch> TextureCommands::choose(const QString& title, const QString& prompt,
                                                  std::vector<uw::Swatch> swatches) const {
    QDialog dialog(&m_parent);
    dialog.setWindowTitle(title);
    dialog.resize(560, 460);
    QLineEdit* search = searchField(tr("Search textures"));
    auto* grid = new SwatchGrid;
    grid->setSwatches(std::move(swatches), level()->art());
    QLabel* caption = hintLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(&dialog);
    for (QWidget* part : std::initializer_list<QWidget*>{plainLabel(prompt), search, grid, caption, buttons}) {
        column->addWidget(part);
    }
    const auto showChoice = [=] {
        const std::vector<uw::Swatch> chosen = grid->selectedSwatches();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!chosen.empty());
        caption->setText(chosen.empty() ? QString() : chosen.front().description());
    };
    showChoice();
    QObject::connect(search, &QLineEdit::textChanged, grid, &SwatchGrid::setFilter);
    QObject::connect(grid, &QListWidget::itemSelectionChanged, caption, showChoice);
    QObject::connect(grid, &QListWidget::doubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    grid->disconnect(caption);
    const std::vector<uw::Swatch> chosen = grid->selectedSwatches();
    return isAccepted && !chosen.empty() ? std::optional(chosen.front()) : std::nullopt;
}

void TextureCommands::changeEntry(const uw::Swatch& swatch) const {
    if (const auto chosen =
            choose(tr("Change an entry"),
                   tr("Choose the texture that takes the place of “%1” in this level.").arg(swatch.name),
                   uw::gameSwatches(*level(), swatch.role))) {
        m_editor.perform(tr("Change a texture entry"),
                         [&] { level()->mapping().setTexture(swatch.role, *swatch.entry, chosen->texture); });
    }
}

void TextureCommands::makeRoomFor(uw::TextureRole role, uw::TextureNumber texture) const {
    if (const auto chosen = choose(tr("Replace an entry"),
                                   tr("Choose the entry that gives way to “%1”. All that uses it changes too; the "
                                      "numbers count those uses.")
                                       .arg(level()->art().textureName(role, texture)),
                                   uw::levelSwatches(*level(), role))) {
        m_editor.perform(tr("Change a texture entry"),
                         [&] { level()->mapping().setTexture(role, *chosen->entry, texture); });
    }
}

void TextureCommands::replace(const uw::Swatch& swatch, Reach reach) const {
    const auto chosen = choose(tr("Replace a texture"), tr("Choose the texture that replaces “%1”.").arg(swatch.name),
                               uw::gameSwatches(*level(), swatch.role));
    if (!chosen) {
        return;
    }
    const std::uint64_t before = m_editor.editCount();
    const bool isDone = m_editor.perform(tr("Replace %1").arg(swatch.name), [&] {
        if (reach == Reach::Selection) {
            uw::replaceTexture(*level(), swatch.role, swatch.texture, chosen->texture, m_editor.selection());
            return;
        }
        for (const Level* each : m_editor.project()->levels()) {
            if (reach == Reach::AllLevels || each == level()) {
                uw::replaceTexture(*level()->project().level(each->id()), swatch.role, swatch.texture, chosen->texture);
            }
        }
    });
    if (isDone) {
        m_editor.inform(m_editor.editCount() == before ? tr("There was nothing to replace.")
                                                       : tr("Replaced %1 by %2.").arg(swatch.name, chosen->name));
    }
}

void TextureCommands::showUses(const uw::Swatch& swatch) const {
    const Selection places = uw::placesOf(*level(), swatch.role, swatch.texture);
    m_editor.goTo(level()->id(), places);
    m_editor.inform(tr("Selected %1 and %2.")
                        .arg(tr("%n tile(s)", nullptr, places.cells.count()),
                             tr("%n object(s)", nullptr, static_cast<int>(places.things.size()))));
}

} // namespace stygian
