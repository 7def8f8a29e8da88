#pragma once

#include "core/surface/View.h"

#include <QElapsedTimer>
#include <QTimer>

#include <set>

namespace undine {

/// The keys that fly the camera while they are held, and its speed.
class Flight : public QObject {
    Q_OBJECT

public:
    Flight();

    static bool steersWith(int key);
    /// From then on the right button looks round and does not orbit, until `end`.
    void begin(const Camera& camera);
    void end();
    bool isOn() const { return m_isOn; }

    void setKey(int key, bool isDown);
    void releaseKeys();
    void changeSpeed(double notches);
    /// In metres per second.
    double speed() const { return m_speed; }

signals:
    /// Right, up and back, in metres. Up is the world's, and the others are the camera's.
    void moved(const glm::dvec3& step);
    void changed();

private:
    void advance();

    bool m_isOn = false;
    double m_speed = 1;
    std::set<int> m_keys;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace undine
