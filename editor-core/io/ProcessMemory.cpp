#include "editor-core/io/ProcessMemory.h"

#if defined(Q_OS_WIN)
#include <qt_windows.h>

#include <psapi.h>
#elif defined(Q_OS_MACOS)
#include <mach/mach.h>
#else
#include <QFile>

#include <sys/resource.h>
#include <unistd.h>
#endif

namespace stygian {

#if defined(Q_OS_WIN)

qint64 residentMemory() {
    PROCESS_MEMORY_COUNTERS counters{};
    const bool isKnown = K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters) != 0;
    return isKnown ? static_cast<qint64>(counters.WorkingSetSize) : 0;
}

std::optional<qint64> addressSpaceLeft() {
    return std::nullopt;
}

#elif defined(Q_OS_MACOS)

qint64 residentMemory() {
    task_vm_info_data_t info{};
    mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
    const kern_return_t result =
        task_info(mach_task_self(), TASK_VM_INFO, reinterpret_cast<task_info_t>(&info), &count);
    return result == KERN_SUCCESS ? static_cast<qint64>(info.phys_footprint) : 0;
}

std::optional<qint64> addressSpaceLeft() {
    return std::nullopt;
}

#else

namespace {

enum class StatmColumn : std::uint8_t { Mapped, Resident };

qint64 bytesInStatm(StatmColumn column) {
    QFile file("/proc/self/statm");
    const QByteArray pages = file.open(QIODevice::ReadOnly) ? file.readLine() : QByteArray();
    return pages.split(' ').value(static_cast<int>(column)).toLongLong() * sysconf(_SC_PAGESIZE);
}

} // namespace

qint64 residentMemory() {
    return bytesInStatm(StatmColumn::Resident);
}

std::optional<qint64> addressSpaceLeft() {
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) {
        return std::nullopt;
    }
    return static_cast<qint64>(limit.rlim_cur) - bytesInStatm(StatmColumn::Mapped);
}

#endif

} // namespace stygian
