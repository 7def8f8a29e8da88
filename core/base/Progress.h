#pragma once

#include <QStringList>

#include <atomic>
#include <exception>
#include <functional>

namespace undine {

class Cancelled : public std::exception {};

/// How far a long task has come, and whether it should stop. Shared between the task and whoever watches it.
class Progress {
public:
    Progress() = default;
    /// `listener` is called on the task's thread.
    explicit Progress(std::function<void(double)> listener) : m_listener(std::move(listener)) {}

    /// From 0 to 1. Throws Cancelled once cancel() has been called.
    void report(double fraction)
    {
        if (m_cancelled)
            throw Cancelled();
        m_fraction = fraction;
        if (m_listener)
            m_listener(fraction);
    }
    double fraction() const { return m_fraction; }
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }

    /// What the task has to tell the user when it is done. Only its own thread touches this until then.
    QStringList notes;

private:
    std::function<void(double)> m_listener;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace undine
