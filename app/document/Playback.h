#pragma once

#include <QElapsedTimer>
#include <QObject>

namespace undine {

/// The water's clock.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback() { m_clock.start(); }

    double time() const
    {
        return m_start + (m_playing ? m_speed * static_cast<double>(m_clock.nsecsElapsed()) * 1e-9 : 0);
    }
    bool isPlaying() const { return m_playing; }
    double speed() const { return m_speed; }

    void setTime(double time) { restart(time, m_playing, m_speed); }
    void setPlaying(bool playing) { restart(time(), playing, m_speed); }
    void setSpeed(double speed) { restart(time(), m_playing, speed); }

signals:
    /// On a jump or a change of pace, not as time passes.
    void changed();

private:
    void restart(double time, bool playing, double speed)
    {
        m_start = time;
        m_playing = playing;
        m_speed = speed;
        m_clock.restart();
        emit changed();
    }

    QElapsedTimer m_clock;
    double m_start = 0;
    double m_speed = 1;
    bool m_playing = true;
};

} // namespace undine
