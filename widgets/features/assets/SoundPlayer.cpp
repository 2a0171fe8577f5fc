#include "widgets/features/assets/SoundPlayer.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QLibrary>

namespace stygian {
namespace {

std::unique_ptr<Speaker> loadSpeaker() {
    QString failure;
    // Beside the programs as they are built, and where they are installed.
    for (const char* folder : {".", "../bin", "../lib/stygian"}) {
        QLibrary module(QCoreApplication::applicationDirPath() + '/' + folder + "/stygian-audio");
        if (const auto make = reinterpret_cast<SpeakerMaker>(module.resolve(speakerMakerName))) {
            return std::unique_ptr<Speaker>(make());
        }
        failure = failure.isEmpty() ? module.errorString() : failure;
    }
    throw Error(Tr::tr("Sound cannot be played without Qt Multimedia and Stygian's audio module. %1").arg(failure));
}

} // namespace

void SoundPlayer::play(const Sound& sound) {
    if (!m_speaker) {
        m_speaker = loadSpeaker();
    }
    const int sampleRate = m_speaker->sampleRate();
    if (sampleRate <= 0) {
        throw Error(Tr::tr("There is no audio device. Export it to listen elsewhere."));
    }
    if (!m_speaker->play(resampled(sound, sampleRate).samples)) {
        throw Error(Tr::tr("The audio device cannot be opened. Export it to listen elsewhere."));
    }
}

void SoundPlayer::stop() {
    if (m_speaker) {
        m_speaker->stop();
    }
}

} // namespace stygian
