add_subdirectory(preview3d)

stygian_library(stygian-widgets
    FOLDERS common shell files canvas tools inspector levels objects textures traps graph dryrun underworld
    LINKS stygian-games stygian-scene stygian-preview3d Qt6::Widgets Qt6::Svg
    HEADERS ${STYGIAN_CORE_HEADERS} <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit>
            <QMainWindow> <QMenu> <QMouseEvent> <QPushButton> <QTreeView>)
stygian_resources(stygian-widgets icons)
