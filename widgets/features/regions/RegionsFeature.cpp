#include "widgets/features/regions/RegionsFeature.h"

#include "editor-core/editing/RegionCommands.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/JsonObject.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/regions/StampPanel.h"

#include <QApplication>
#include <QClipboard>
#include <QJsonDocument>
#include <QMenu>
#include <QMimeData>

namespace stygian {
namespace {

constexpr auto clipMimeType = "application/x-stygian-clip";

void putOnClipboard(Editor& editor, const std::optional<Clip>& clip) {
    if (clip) {
        auto* data = new QMimeData;
        data->setData(clipMimeType, QJsonDocument(clip->toJson()).toJson(QJsonDocument::Compact));
        QApplication::clipboard()->setMimeData(data);
        editor.inform(Tr::tr("%n tile(s) on the clipboard.", nullptr, clip->cells.count()));
    }
}

void pasteFromClipboard(Editor& editor) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasFormat(clipMimeType)) {
        editor.inform(Tr::tr("Copy some tiles first."));
        return;
    }
    try {
        editor.regions().beginPaste(Clip::fromJson(parseJsonObject(data->data(clipMimeType))));
    } catch (const FormatError& error) {
        emit editor.refused(Tr::tr("This cannot be pasted: %1").arg(error.message()));
    }
}

} // namespace

void installRegions(Workbench& workbench) {
    Editor& editor = workbench.editor();
    workbench.addAction(Menu::Edit, {"edit.cut", Tr::tr("Cu&t"), {}, {QKeySequence("Ctrl+X")}, KeyScope::MapPanes},
                        [&editor] { putOnClipboard(editor, editor.regions().cut()); });
    workbench.addAction(Menu::Edit, {"edit.copy", Tr::tr("&Copy"), {}, {QKeySequence("Ctrl+C")}, KeyScope::MapPanes},
                        [&editor] { putOnClipboard(editor, editor.regions().copy()); });
    // Also from the level list, where the user has just chosen where to paste.
    workbench.addAction(Menu::Edit, {"edit.paste", Tr::tr("&Paste"), {}, {QKeySequence("Ctrl+V")}}, [&workbench] {
        pasteFromClipboard(workbench.editor());
        workbench.canvas().setFocus();
    });
    workbench.menu(Menu::Edit).addSeparator();
    const std::tuple<const char*, QString, const char*, Orientation> turns[]{
        {"edit.flipHorizontally", Tr::tr("Flip &Horizontally"), "X", Orientation::flippedHorizontally()},
        {"edit.flipVertically", Tr::tr("Flip &Vertically"), "Y", Orientation::flippedVertically()},
        {"edit.rotateRight", Tr::tr("Rotate Ri&ght"), "Z", Orientation::turnedRight()},
        {"edit.rotateLeft", Tr::tr("Rotate Le&ft"), "Shift+Z", Orientation::turnedLeft()}};
    for (const auto& [id, text, key, orientation] : turns) {
        workbench.limit(
            workbench.addAction(Menu::Edit, {id, text, {}, {QKeySequence(key)}, KeyScope::Canvas},
                                [&editor, orientation = orientation] { editor.regions().rearrange(orientation); }),
            having(Trait::Rock));
    }
    workbench.menu(Menu::Edit).addSeparator();
}

void installStamps(Workbench& workbench) {
    auto* stamps = new StampPanel(workbench.editor());
    workbench.addDock("stamps", Tr::tr("Stamps"), stamps, DockPlace::BottomRight);
    workbench.addAction(Menu::Edit, {"edit.keepStamp", Tr::tr("&Keep as Stamp…")}, [&workbench, stamps] {
        workbench.showDock("stamps");
        stamps->keepSelection();
    });
    QObject::connect(stamps, &StampPanel::stampTaken, &workbench.canvas(), qOverload<>(&QWidget::setFocus));
}

} // namespace stygian
