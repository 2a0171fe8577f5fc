#include "widgets/features/assets/AssetViewer.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/assets/AssetStage.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace stygian {

QLabel* troubleLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setStyleSheet("color: white; background: #a8352c; border-radius: 3px; padding: 5px;");
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setWordWrap(true);
    label->hide();
    return label;
}

AssetViewer::AssetViewer()
    : m_title(plainLabel()), m_details(hintLabel()), m_stage(new AssetStage("assetStage")), m_play(new QPushButton),
      m_frames(new QSlider(Qt::Horizontal)), m_hint(hintLabel()), m_trouble(troubleLabel("assetTrouble")) {
    m_title->setObjectName("assetTitle");
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_details->setObjectName("assetDetails");
    m_play->setObjectName("playAsset");
    m_frames->setObjectName("assetFrames");
    m_frames->setAccessibleName(tr("Frame"));
    m_frames->setPageStep(1);

    auto* transport = new QHBoxLayout;
    transport->addWidget(m_play);
    transport->addWidget(m_frames, 1);
    transport->addWidget(m_hint, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_title);
    column->addWidget(m_details);
    column->addWidget(m_stage, 1);
    column->addWidget(m_trouble);
    column->addLayout(transport);

    connect(m_play, &QPushButton::clicked, this, &AssetViewer::togglePlaying);
    connect(&m_ticker, &QTimer::timeout, this, &AssetViewer::advance);
    connect(m_frames, &QSlider::valueChanged, m_stage, &AssetStage::setFrame);
    connect(m_frames, &QSlider::actionTriggered, this, &AssetViewer::stop);
    showRow(nullptr);
}

const Asset& AssetViewer::asset() const {
    return m_stage->asset();
}

bool AssetViewer::canPlay() const {
    return std::holds_alternative<Animation>(asset().content) || std::holds_alternative<Sound>(asset().content) ||
           std::holds_alternative<Music>(asset().content) || std::holds_alternative<ChipMusic>(asset().content);
}

void AssetViewer::showRow(const AssetRow* row) {
    stop();
    m_frames->setValue(0);
    m_stage->setAsset(row != nullptr ? row->group->asset(row->entry) : Asset());
    m_title->setText(row != nullptr ? capitalised(row->entry.name) : QString());
    m_details->setText(row != nullptr ? (row->entry.origin + '\n' + capitalised(summaryOf(asset()))).trimmed()
                                      : QString());
    showTrouble(asset().damage);

    const auto* animation = std::get_if<Animation>(&asset().content);
    m_play->setVisible(canPlay());
    m_frames->setVisible(animation != nullptr);
    m_hint->setText(std::holds_alternative<Model>(asset().content) ? tr("Drag to turn it. The wheel zooms.")
                    : std::holds_alternative<Music>(asset().content)
                        ? tr("In plain tones, without the game's instruments.")
                        : QString());
    m_hint->setVisible(canPlay() ? animation == nullptr : !m_hint->text().isEmpty());
    if (animation != nullptr) {
        m_frames->setMaximum(std::max(static_cast<int>(animation->frames.size()) - 1, 0));
        play();
    }
}

void AssetViewer::showTrouble(const QString& text) {
    m_trouble->setText(text);
    m_trouble->setVisible(!text.isEmpty());
}

void AssetViewer::togglePlaying() {
    if (m_ticker.isActive()) {
        stop();
    } else if (canPlay()) {
        play();
    }
}

void AssetViewer::play() {
    const auto* animation = std::get_if<Animation>(&asset().content);
    if (animation == nullptr) {
        const auto* music = std::get_if<Music>(&asset().content);
        const auto* chipMusic = std::get_if<ChipMusic>(&asset().content);
        const Sound sound = music != nullptr       ? sketchOf(*music)
                            : chipMusic != nullptr ? chipMusic->render()
                                                   : std::get<Sound>(asset().content);
        try {
            m_player.play(sound);
        } catch (const Error& error) {
            showTrouble(error.message());
            return;
        }
        showTrouble({});
        m_playedSeconds = sound.seconds();
        m_wholeSeconds = music != nullptr ? music->seconds() : sound.seconds();
        m_soundClock.start();
    }
    m_ticker.start(1000 / (animation != nullptr ? animation->framesPerSecond : 20));
    m_play->setText(animation != nullptr ? tr("Pause") : tr("Stop"));
    m_play->setIcon(lineIcon("pause"));
}

void AssetViewer::stop() {
    m_ticker.stop();
    m_player.stop();
    m_stage->setProgress(0);
    m_play->setText(tr("Play"));
    m_play->setIcon(lineIcon("play"));
}

void AssetViewer::advance() {
    if (std::holds_alternative<Animation>(asset().content)) {
        m_frames->setValue((m_frames->value() + 1) % (m_frames->maximum() + 1));
        return;
    }
    // The device lags behind the clock.
    constexpr double latency = 0.3;
    const double seconds = static_cast<double>(m_soundClock.elapsed()) / 1000;
    if (seconds > m_playedSeconds + latency) {
        stop();
    } else {
        m_stage->setProgress(seconds < m_wholeSeconds ? seconds / m_wholeSeconds : 1);
    }
}

void AssetViewer::hideEvent(QHideEvent* /*event*/) {
    stop();
}

} // namespace stygian
