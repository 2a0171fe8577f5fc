#include "editor-core/underworld/formats/Ids.h"
