add_subdirectory(preview3d)

file(GLOB features CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*")
list(REMOVE_ITEM features CMakeLists.txt preview3d)

stygian_library(stygian-widgets
    FOLDERS ${features}
    LINKS stygian-games stygian-scene stygian-preview3d Qt6::Widgets Qt6::Svg
    HEADERS ${STYGIAN_CORE_HEADERS} <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit>
            <QMainWindow> <QMenu> <QMouseEvent> <QPushButton> <QTreeView>)
stygian_resources(stygian-widgets icons)
