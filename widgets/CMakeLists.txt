add_subdirectory(audio)
add_subdirectory(preview3d)

file(GLOB features CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*")
list(REMOVE_ITEM features CMakeLists.txt audio preview3d)

stygian_library(stygian-widgets
    FOLDERS ${features}
    LINKS stygian-games stygian-scripting stygian-scene stygian-preview3d Qt6::Widgets Qt6::Svg
    HEADERS ${STYGIAN_CORE_HEADERS} <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit>
            <QMainWindow> <QMenu> <QMouseEvent> <QPushButton> <QTreeView>)
stygian_resources(stygian-widgets icons)
add_dependencies(stygian-widgets stygian-audio)

# QScintilla comes without a CMake configuration.
find_library(STYGIAN_QSCINTILLA NAMES qscintilla2_qt6 REQUIRED)
find_path(STYGIAN_QSCINTILLA_HEADERS Qsci/qsciscintilla.h REQUIRED
    HINTS ${Qt6Widgets_INCLUDE_DIRS} PATH_SUFFIXES qt6)
target_link_libraries(stygian-widgets PUBLIC "${STYGIAN_QSCINTILLA}")
target_include_directories(stygian-widgets SYSTEM PUBLIC "${STYGIAN_QSCINTILLA_HEADERS}")
target_compile_definitions(stygian-widgets PUBLIC $<$<PLATFORM_ID:Windows>:QSCINTILLA_DLL>)
