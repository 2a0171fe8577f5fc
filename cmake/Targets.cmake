# What every target of the project has in common.

find_program(STYGIAN_CCACHE ccache)
if(STYGIAN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${STYGIAN_CCACHE}")
endif()

# -O3 lengthens the build and does not move the benchmarks.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# What is precompiled. Our own central headers are among them, since they cost a unit more time than its own code.
function(stygian_own_headers list)
    list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/")
    set(${list} ${${list}} ${ARGN} PARENT_SCOPE)
endfunction()

set(STYGIAN_CORE_HEADERS
    <algorithm> <array> <bitset> <cmath> <functional> <map> <memory> <optional> <set> <span> <variant> <vector>
    <QCoreApplication> <QDir> <QImage> <QObject> <QPainter> <QRegularExpression> <QString> <QVector2D> <QVector3D>)
stygian_own_headers(STYGIAN_CORE_HEADERS
    editor-core/document/Project.h editor-core/document/Picture.h editor-core/document/Refusal.h editor-core/io/Tr.h)
set(STYGIAN_UNDERWORLD_HEADERS ${STYGIAN_CORE_HEADERS})
stygian_own_headers(STYGIAN_UNDERWORLD_HEADERS editor-core/games/underworld/project/UwProject.h)
set(STYGIAN_WIDGET_HEADERS ${STYGIAN_CORE_HEADERS}
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFileDialog> <QHeaderView> <QLabel> <QLineEdit>
    <QMainWindow> <QMenu> <QMouseEvent> <QPushButton> <QSettings> <QTimer> <QToolButton> <QTreeView>)
stygian_own_headers(STYGIAN_WIDGET_HEADERS widgets/workbench/Workbench.h editor-core/editing/ToolBox.h)

# stygian_sources(<target> <folder>... [WITHOUT <folder>...])
# Gives the target every source in and below the folders. In a unity build each folder is one unit, since parsing Qt's
# headers costs more than our code does. So names in unnamed namespaces must differ within a folder.
function(stygian_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" WITHOUT)
    foreach(folder IN LISTS arg_UNPARSED_ARGUMENTS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${folder}/*.cpp" "${folder}/*.h")
        foreach(other IN LISTS arg_WITHOUT)
            list(FILTER sources EXCLUDE REGEX "^${other}/")
        endforeach()
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH parent)
            string(MAKE_C_IDENTIFIER "in_${parent}" group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
        endforeach()
        target_sources(${target} PRIVATE ${sources})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${STYGIAN_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${target} PRIVATE QT_DISABLE_DEPRECATED_BEFORE=0x060400)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj)
    else()
        # Designated initialisers leave fields at their defaults on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${STYGIAN_WARNINGS_AS_ERRORS})
endfunction()

# stygian_library(<name> FOLDERS <folder>... LINKS <library>... [HEADERS <header to precompile>...])
function(stygian_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LINKS;HEADERS")
    add_library(${name} STATIC)
    stygian_sources(${name} ${arg_FOLDERS})
    target_link_libraries(${name} PUBLIC ${arg_LINKS})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    if(arg_HEADERS)
        target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
    endif()
endfunction()

# stygian_resources(<target> <folder>): every file of resources/<folder> becomes :/<folder>/<file>.
function(stygian_resources target folder)
    file(GLOB files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/${folder}/*")
    string(MAKE_C_IDENTIFIER "${folder}" name)
    qt_add_resources(${target} ${name} PREFIX "/" BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${files})
endfunction()
