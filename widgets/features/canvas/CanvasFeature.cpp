#include "widgets/features/canvas/CanvasFeature.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scene/AnimationClock.h"
#include "widgets/features/canvas/CameraHandle.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/features/canvas/LightMenu.h"
#include "widgets/features/preview3d/PreviewPane.h"

#include <QAction>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace stygian {
namespace {

void addOptionToggle(Workbench& workbench, const ActionSpec& spec, bool ViewOptions::*option) {
    ViewState& view = workbench.editor().view();
    const auto apply = [&view, option](bool isOn) {
        ViewOptions options = view.options();
        options.*option = isOn;
        view.setOptions(options);
    };
    apply(QSettings().value(spec.id, view.options().*option).toBool());
    QAction* action = workbench.addAction(Menu::View, spec, [&view, option, apply, id = spec.id] {
        apply(!(view.options().*option));
        QSettings().setValue(id, view.options().*option);
    });
    action->setCheckable(true);
    action->setChecked(view.options().*option);
}

void addPreviewToggle(Workbench& workbench, Canvas& canvas) {
    auto* preview = &workbench.service<PreviewPane>();
    const auto show = [preview, &canvas](bool isShown) {
        preview->setVisible(isShown);
        canvas.setCameraShown(isShown);
    };
    QAction* action = workbench.addAction(Menu::View, {"view.3d", Tr::tr("&3D View"), "cube", {QKeySequence("Ctrl+3")}},
                                          [preview, show] {
                                              show(preview->isHidden());
                                              QSettings().setValue("view.3d", !preview->isHidden());
                                          });
    action->setCheckable(true);
    action->setChecked(QSettings().value("view.3d", true).toBool());
    show(action->isChecked());
}

void addGoToField(Workbench& workbench, Canvas& canvas) {
    auto* field = new QLineEdit;
    field->setObjectName("goTo");
    field->setPlaceholderText(Tr::tr("Go to x,y"));
    field->setAccessibleName(field->placeholderText());
    field->setFixedWidth(field->fontMetrics().horizontalAdvance(field->placeholderText()) + 24);
    workbench.toolBar().addWidget(field);
    QAction* action = workbench.addAction(
        Menu::View, {"view.goTo", Tr::tr("&Go to Tile…"), {}, {QKeySequence("Ctrl+G")}}, [&workbench, field] {
            workbench.toolBar().show();
            field->setFocus();
            field->selectAll();
        });
    field->setToolTip(action->toolTip());

    const auto leave = [field, &canvas] {
        field->clear();
        canvas.setFocus();
    };
    field->addAction({}, QKeySequence(Qt::Key_Escape), field, leave)->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(field, &QLineEdit::returnPressed, field, [&editor = workbench.editor(), field, leave] {
        const auto numbers = Cell::fromText(field->text());
        const Area bounds = editor.level()->bounds().numbers();
        if (!numbers || !bounds.contains(*numbers)) {
            emit editor.refused(
                Tr::tr("Type a tile as x,y, from %1 to %2.").arg(bounds.first().text(), bounds.last().text()));
            field->selectAll();
            return;
        }
        editor.goTo(editor.level()->id(), Selection::of(editor.level()->bounds().fromNumbers(Area::of(*numbers))));
        // The keys' pointer starts at the selection.
        editor.tools().leave();
        leave();
    });
}

void offerMenu(Workbench& workbench, const Pointer& pointer, QPoint globalPoint) {
    Editor& editor = workbench.editor();
    editor.settle();
    if (pointer.thing ? !editor.selection().contains(*pointer.thing)
                      : !editor.selection().cells.contains(pointer.cell())) {
        editor.select(pointer.thing ? Selection::of(*pointer.thing) : Selection::of(Area::of(pointer.cell())));
    }
    auto* menu = new QMenu(&workbench.canvas());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("Look from Here in 3D"),
                    [&editor, pointer] { moveCameraTo(editor, pointer.spot.position); });
    menu->addAction(Tr::tr("Pick Up into the Brush"), [&editor, pointer] { editor.tools().pickUp(pointer); });
    menu->addActions(workbench.mapMenuActions(MapMenuGroup::Place));
    menu->addSeparator();
    const QStringList ids = pointer.thing ? QStringList{"object.duplicate", "object.turnRight", "object.turnLeft",
                                                        "object.follow", "edit.delete"}
                                          : QStringList{"edit.cut",
                                                        "edit.copy",
                                                        "edit.paste",
                                                        "edit.flipHorizontally",
                                                        "edit.flipVertically",
                                                        "edit.rotateRight",
                                                        "edit.rotateLeft",
                                                        "edit.keepStamp"};
    for (const QString& id : ids) {
        menu->addAction(&workbench.action(id));
    }
    menu->addActions(workbench.mapMenuActions(MapMenuGroup::Selection));
    menu->popup(globalPoint);
}

} // namespace

void installMapPanes(Workbench& workbench) {
    auto* canvas = workbench.provide(new Canvas(workbench.editor()));
    new CameraHandle(workbench.editor(), *canvas);
    QObject::connect(canvas, &Canvas::menuRequested, canvas,
                     [&workbench](const Pointer& pointer, QPoint point) { offerMenu(workbench, pointer, point); });
    workbench.addMapPane(canvas);
    workbench.addMapPane(workbench.provide(new PreviewPane(workbench.editor())));
}

void installViewActions(Workbench& workbench) {
    auto& canvas = workbench.service<Canvas>();
    workbench.addAction(Menu::View,
                        {"view.zoomIn", Tr::tr("Zoom &In"), {}, {QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")}},
                        [&canvas] { canvas.zoom(2); });
    workbench.addAction(Menu::View, {"view.zoomOut", Tr::tr("Zoom &Out"), {}, {QKeySequence("Ctrl+-")}},
                        [&canvas] { canvas.zoom(-2); });
    workbench.addAction(Menu::View,
                        {"view.fit", Tr::tr("&Fit Level"), "fit", {QKeySequence("Ctrl+0"), QKeySequence("Ctrl+/")}},
                        [&canvas] { canvas.fit(); });
    addOptionToggle(workbench, {"view.grid", Tr::tr("G&rid"), "grid", {QKeySequence("Ctrl+'")}}, &ViewOptions::grid);
    workbench.addOnlyFor(levelsHave<Links>, [&] {
        addOptionToggle(workbench, {"view.allLinks", Tr::tr("All &Links"), "links", {QKeySequence("Ctrl+L")}},
                        &ViewOptions::allLinks);
    });
    addPreviewToggle(workbench, canvas);
    workbench.addOnlyFor(having(Trait::Rock), [&] {
        addOptionToggle(workbench, {"view.ceiling", Tr::tr("&Ceiling in 3D")}, &ViewOptions::ceiling);
    });
    addOptionToggle(workbench, {"view.dimming", Tr::tr("&Dim with Distance in 3D")}, &ViewOptions::dimming);
    addLightMenu(workbench);
    workbench.addOnlyFor(workbench.gamesWith(&GameProfile::isAnimated), [&] {
        addOptionToggle(workbench, {"view.animation", Tr::tr("&Animate Water, Lava and Objects")},
                        &ViewOptions::animation);
    });
    new AnimationClock(workbench.editor(), &workbench);
    workbench.endGroup(Menu::View);
    addGoToField(workbench, canvas);
}

} // namespace stygian
