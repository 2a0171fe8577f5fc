#pragma once

#include <QWidget>

namespace stygian {

class FileCommands;

/// What the window shows while nothing is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files);
};

} // namespace stygian
