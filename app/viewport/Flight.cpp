#include "app/viewport/Flight.h"

#include <map>

namespace undine {
namespace {

const std::map<int, glm::dvec3> flightWays{{Qt::Key_W, {0, 0, -1}}, {Qt::Key_S, {0, 0, 1}}, {Qt::Key_A, {-1, 0, 0}},
                                           {Qt::Key_D, {1, 0, 0}},  {Qt::Key_E, {0, 1, 0}}, {Qt::Key_Q, {0, -1, 0}}};
constexpr double slowestFlight = 0.05;
constexpr double fastestFlight = 20000;

} // namespace

Flight::Flight()
{
    m_timer.setInterval(8);
    connect(&m_timer, &QTimer::timeout, this, &Flight::advance);
}

bool Flight::steersWith(int key)
{
    return flightWays.contains(key);
}

void Flight::begin(const Camera& camera)
{
    if (std::exchange(m_isOn, true))
        return;
    m_speed = std::clamp(camera.distance() / 4, slowestFlight, fastestFlight);
    emit changed();
}

void Flight::end()
{
    releaseKeys();
    if (std::exchange(m_isOn, false))
        emit changed();
}

void Flight::setKey(int key, bool isDown)
{
    advance();
    if (isDown)
        m_keys.insert(key);
    else
        m_keys.erase(key);
    if (m_keys.empty())
        m_timer.stop();
    else
        m_timer.start();
}

void Flight::releaseKeys()
{
    m_keys.clear();
    m_timer.stop();
}

void Flight::changeSpeed(double notches)
{
    advance();
    m_speed = std::clamp(m_speed * std::pow(1.25, notches), slowestFlight, fastestFlight);
    emit changed();
}

void Flight::advance()
{
    // After a stall, such as a shader that is compiled, the camera does not leap.
    const double seconds = m_clock.isValid() ? std::min(1e-9 * static_cast<double>(m_clock.nsecsElapsed()), 0.5) : 0;
    m_clock.start();
    glm::dvec3 way(0);
    for (const int key : m_keys)
        way += flightWays.at(key);
    if (way != glm::dvec3(0))
        emit moved(glm::normalize(way) * (m_speed * seconds));
}

} // namespace undine
