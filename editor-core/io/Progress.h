#pragma once

#include "editor-core/io/Error.h"

#include <functional>

namespace stygian {

/// The user has stopped a long task.
class Cancelled : public Error {
public:
    Cancelled();
};

/// While it lives, the long tasks of its thread ask it whether to go on.
class ProgressWatcher {
public:
    /// `mayGoOn` gets the share that is done, from 0 to 1.
    explicit ProgressWatcher(std::function<bool(double)> mayGoOn);
    ~ProgressWatcher();
    Q_DISABLE_COPY_MOVE(ProgressWatcher)

private:
    friend void reportProgress(double share);

    std::function<bool(double)> m_mayGoOn;
    ProgressWatcher* m_outer;
};

/// Throws Cancelled if a watcher says so. Call it only where stopping leaves nothing half done.
void reportProgress(double share);

} // namespace stygian
