#include "widgets/features/audio/Speaker.h"

#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>

#include <memory>

namespace stygian {
namespace {

class DefaultSpeaker final : public Speaker {
public:
    int sampleRate() const override {
        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        return device.isNull() ? 0 : device.preferredFormat().sampleRate();
    }

    bool play(std::span<const std::int16_t> samples) override {
        stop();
        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        QAudioFormat format = device.preferredFormat();
        format.setSampleFormat(QAudioFormat::Int16);
        QByteArray frames;
        for (const std::int16_t& sample : samples) {
            for (int channel = 0; channel < format.channelCount(); ++channel) {
                frames.append(reinterpret_cast<const char*>(&sample), sizeof sample);
            }
        }
        m_frames.setData(frames);
        m_frames.open(QIODevice::ReadOnly);
        m_sink = std::make_unique<QAudioSink>(device, format);
        m_sink->start(&m_frames);
        return m_sink->error() != QAudio::OpenError && m_sink->error() != QAudio::FatalError;
    }

    void stop() override {
        if (m_sink) {
            m_sink->reset();
            m_sink.reset();
        }
        m_frames.close();
    }

private:
    QBuffer m_frames;
    std::unique_ptr<QAudioSink> m_sink;
};

} // namespace
} // namespace stygian

extern "C" Q_DECL_EXPORT stygian::Speaker* stygianMakeSpeaker() {
    return new stygian::DefaultSpeaker;
}
