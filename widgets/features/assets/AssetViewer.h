#pragma once

#include "widgets/features/assets/AssetGrid.h"
#include "widgets/features/assets/SoundPlayer.h"

#include <QElapsedTimer>
#include <QTimer>

class QLabel;
class QPushButton;
class QSlider;

namespace stygian {

class AssetStage;

/// One asset with its name and details. Animations play at once, and sound when asked.
class AssetViewer : public QWidget {
    Q_OBJECT

public:
    AssetViewer();

    /// Null shows nothing.
    void showRow(const AssetRow* row);
    const Asset& asset() const;
    /// Whether it is something that plays.
    bool canPlay() const;
    void togglePlaying();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void play();
    void stop();
    void advance();
    void showTrouble(const QString& text);

    QLabel* m_title;
    QLabel* m_details;
    AssetStage* m_stage;
    QPushButton* m_play;
    QSlider* m_frames;
    QLabel* m_hint;
    QLabel* m_trouble;
    QTimer m_ticker;
    SoundPlayer m_player;
    QElapsedTimer m_soundClock;
    /// How long the sound lasts that is playing, and how long all of the asset does.
    double m_playedSeconds = 0;
    double m_wholeSeconds = 0;
};

/// A label for what went wrong. It is hidden at first.
QLabel* troubleLabel(const QString& name);

} // namespace stygian
