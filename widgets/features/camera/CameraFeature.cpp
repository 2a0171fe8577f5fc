#include "widgets/features/camera/CameraFeature.h"

#include "editor-core/io/Tr.h"
#include "editor-core/scene/Navigator.h"
#include "widgets/features/camera/PaneDrops.h"
#include "widgets/features/preview3d/PreviewPane.h"

#include <QAction>

namespace stygian {

void installCamera(Workbench& workbench) {
    auto& pane = workbench.service<PreviewPane>();
    Navigator& navigator = pane.navigator();
    Editor& editor = workbench.editor();
    new PaneDrops(editor, pane);

    const auto showPane = [&workbench, &pane] {
        if (pane.isHidden()) {
            workbench.action("view.3d").trigger();
        }
    };
    workbench.addAction(Menu::View, {"camera.focus", Tr::tr("Foc&us on Selection"), {}, {QKeySequence("Ctrl+U")}},
                        [&editor, &pane, showPane] {
                            if (!editor.selection().isEmpty()) {
                                showPane();
                                emit editor.revealRequested(editor.selectedArea());
                            }
                            pane.navigator().focusOnSelection(pane.size());
                        });
    QAction* walk =
        workbench.addAction(Menu::View, {"camera.walk", Tr::tr("&Walk in 3D"), "walk", {QKeySequence("Ctrl+Shift+W")}},
                            [&pane, &navigator, showPane] {
                                navigator.setWalking(!navigator.isWalking());
                                if (navigator.isWalking()) {
                                    showPane();
                                    pane.setFocus();
                                }
                            });
    walk->setCheckable(true);
    QObject::connect(&navigator, &Navigator::walkingChanged, walk, &QAction::setChecked);
    workbench.endGroup(Menu::View);
}

} // namespace stygian
