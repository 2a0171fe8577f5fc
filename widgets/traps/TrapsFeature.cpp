#include "widgets/traps/TrapsFeature.h"

#include "editor-core/io/Tr.h"
#include "widgets/traps/TrapList.h"

namespace stygian {

void installTraps(Workbench& workbench) {
    workbench.addDock("traps", Tr::tr("Traps"), new TrapList(workbench.editor()), DockPlace::BottomLeft);
}

} // namespace stygian
