#include "widgets/features/files/Chooser.h"

#include "editor-core/games/Games.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"
#include "editor-core/map/MapPainter.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>

namespace stygian {
namespace {

constexpr int offerPictureSide = 84;

/// The level that the player is on.
QPixmap pictureOfOffer(const Offer& offer) {
    const std::unique_ptr<Project> project = openProject(offer.path, {.salvage = true});
    const auto player = project->player();
    const Level* level = player ? project->level(player->level) : nullptr;
    level = level != nullptr ? level : project->levels().front();
    if (level->mapRenderer() != nullptr) {
        return QPixmap::fromImage(renderOverview(*level, level->bounds(), 2 * offerPictureSide, {.grid = false}));
    }
    const Area used = level->usedArea();
    const Area square = used.grown(1 + std::abs(used.width - used.height) / 2).intersected(level->bounds());
    const QImage map =
        renderMap(*level, square, 6, {.grid = false, .hidden = {std::begin(allCategories), std::end(allCategories)}});
    return QPixmap::fromImage(
        map.scaled(2 * offerPictureSide, 2 * offerPictureSide, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

} // namespace

std::optional<QString> chooseOffer(QWidget* parent, const std::vector<Offer>& offers) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Which levels do you want to edit?"));
    auto* list = new QListWidget;
    list->setIconSize({offerPictureSide, offerPictureSide});
    list->setSpacing(2);
    list->setWordWrap(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Offer& offer : offers) {
        auto* item = new QListWidgetItem(QStringList{offer.title, offer.detail, offer.effect}.join('\n'), list);
        item->setToolTip(plainToolTip(QDir::toNativeSeparators(offer.path)));
        try {
            QIcon icon(pictureOfOffer(offer));
            icon.addPixmap(icon.pixmap(2 * offerPictureSide), QIcon::Selected);
            item->setIcon(icon);
        } catch (const Error& error) {
            item->setText(offer.title + '\n' + error.message());
            item->setIcon(lineIcon("warning"));
            item->setFlags({});
        }
        if (list->currentItem() == nullptr && item->flags() != Qt::NoItemFlags) {
            list->setCurrentItem(item);
        }
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(list);
    column->addWidget(buttons);
    dialog.resize(620, std::min<int>(std::ssize(offers), 5) * (offerPictureSide + 8) + 70);
    QObject::connect(list, &QListWidget::activated, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0
               ? std::optional(offers.at(list->currentRow()).path)
               : std::nullopt;
}

} // namespace stygian
