#include "editor-core/games/underworld/graphics/DrawnAhead.h"

#include <QThreadPool>

#include <atomic>
#include <mutex>

namespace stygian::uw {
namespace {

class Drawing {
public:
    explicit Drawing(std::function<Picture()> draw) : m_draw(std::move(draw)) {}

    void finish() {
        const std::scoped_lock lock(m_mutex);
        if (m_draw) {
            m_picture = m_draw();
            m_draw = nullptr;
        }
    }
    /// Returns once no thread works on it, so that none outlasts the program's tables.
    void giveUp() {
        const std::scoped_lock lock(m_mutex);
        m_draw = nullptr;
    }
    const Picture& picture() {
        finish();
        return m_picture;
    }

private:
    std::mutex m_mutex;
    std::function<Picture()> m_draw;
    Picture m_picture{std::function<const Picture&()>()};
};

struct SpareCores : QThreadPool {
    SpareCores() { setMaxThreadCount(std::max(1, QThread::idealThreadCount() - 1)); }
};

} // namespace

Picture drawnAhead(DrawPriority priority, std::function<Picture()> draw) {
    const auto drawing = std::make_shared<Drawing>(std::move(draw));
    // Of equal urgency, the latest first. Those who look start with the earliest, and so seldom meet one under way.
    constexpr int headStart = 1 << 30;
    static std::atomic<int> count;
    const int rank = ++count + (priority == DrawPriority::Texture ? headStart : 0);
    static SpareCores spareCores;
    spareCores.start([drawing] { drawing->finish(); }, rank);
    const std::shared_ptr<Drawing> owned(drawing.get(), [drawing](Drawing*) { drawing->giveUp(); });
    return Picture([owned]() -> const Picture& { return owned->picture(); });
}

} // namespace stygian::uw
