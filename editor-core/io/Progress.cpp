#include "editor-core/io/Progress.h"

#include "editor-core/io/Tr.h"

#include <utility>

namespace stygian {
namespace {

ProgressWatcher*& innermostWatcher() {
    thread_local ProgressWatcher* watcher = nullptr; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
    return watcher;
}

} // namespace

Cancelled::Cancelled() : Error(Tr::tr("It was cancelled.")) {}

ProgressWatcher::ProgressWatcher(std::function<bool(double)> mayGoOn)
    : m_mayGoOn(std::move(mayGoOn)), m_outer(std::exchange(innermostWatcher(), this)) {}

ProgressWatcher::~ProgressWatcher() {
    innermostWatcher() = m_outer;
}

void reportProgress(double share) {
    if (const ProgressWatcher* watcher = innermostWatcher(); watcher != nullptr && !watcher->m_mayGoOn(share)) {
        throw Cancelled();
    }
}

} // namespace stygian
