#include "widgets/objects/ObjectsFeature.h"

#include "editor-core/io/Tr.h"
#include "widgets/objects/ObjectPalette.h"
#include "widgets/objects/ObjectTree.h"

namespace stygian {

void installObjects(Workbench& workbench) {
    workbench.addDock("objects", Tr::tr("Objects"), new ObjectTree(workbench.editor()), DockPlace::BottomLeft);
    workbench.addDock("palette", Tr::tr("Object Palette"), new ObjectPalette(workbench.editor()),
                      DockPlace::BottomRight);
}

} // namespace stygian
