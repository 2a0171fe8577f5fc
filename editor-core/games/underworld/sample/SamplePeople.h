#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Files.h"

#include <QStringList>

#include <map>

namespace stygian::uw {

/// By their identities, which are the slots of their conversations.
enum class SamplePerson : std::uint8_t { Warden = 1, Ferrier, Cook, Smith, Queen };

struct SampleConversations {
    /// Relative to the game's folder.
    std::vector<FileContent> files;
    std::map<int, QStringList> stringBlocks;
};

SampleConversations sampleConversations(Edition edition);

} // namespace stygian::uw
