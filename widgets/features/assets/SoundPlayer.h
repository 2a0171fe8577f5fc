#pragma once

#include "editor-core/assets/media/Sound.h"
#include "widgets/features/audio/Speaker.h"

#include <memory>

namespace stygian {

/// Loads the audio module when it is first asked to play.
class SoundPlayer {
public:
    /// Throws Error where there is no way to hear it.
    void play(const Sound& sound);
    void stop();

private:
    std::unique_ptr<Speaker> m_speaker;
};

} // namespace stygian
