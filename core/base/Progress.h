#pragma once

#include <QStringList>

#include <algorithm>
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
        throwIfCancelled();
        m_fraction = fraction;
        if (m_listener)
            m_listener(fraction);
    }
    /// For any thread.
    void throwIfCancelled() const
    {
        if (isCancelled())
            throw Cancelled();
    }
    /// For one step of the task, whose 0 and 1 are `from` and `to` of this. It never reports 1, which is past stopping.
    Progress part(double from, double to)
    {
        return {this, [=, this](double share) { report(std::min(from + share * (to - from), 0.999)); }};
    }
    /// For a step on another thread. It reports to nobody, and is cancelled with this.
    Progress unwatched() const { return {this, {}}; }
    double fraction() const { return m_fraction; }
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled || (m_whole && m_whole->isCancelled()); }

    /// What the task has to tell the user when it is done. Only its own thread touches this until then.
    QStringList notes;

private:
    Progress(const Progress* whole, std::function<void(double)> listener)
        : m_listener(std::move(listener)), m_whole(whole)
    {}

    std::function<void(double)> m_listener;
    const Progress* m_whole = nullptr;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace undine
