#pragma once

#include "editor-core/editing/Editor.h"

class QMimeData;

// Drag and drop of palette entries and of placed things, within one window.

namespace stygian {

QString thingDragType();
QMimeData* dragOfKind(KindId kind);
QMimeData* dragOfThings(const Editor& editor, std::vector<ThingId> things);
bool isThingDrag(const QMimeData& data);

/// Without a spot, things come out of their holders and a palette entry is ignored.
void dropThings(Editor& editor, const QMimeData& data, const std::optional<Spot>& spot);
void dropThingsInto(Editor& editor, const QMimeData& data, ThingId holder);

} // namespace stygian
