add_subdirectory(features/audio)
add_subdirectory(features/preview3d)

stygian_library(stygian-widgets
    FOLDERS common workbench features games window WITHOUT features/audio features/preview3d
    LINKS stygian-games stygian-scripting stygian-scene stygian-preview3d Qt6::Widgets Qt6::Svg
    HEADERS ${STYGIAN_WIDGET_HEADERS})
stygian_resources(stygian-widgets icons)
add_dependencies(stygian-widgets stygian-audio)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.png")
qt_add_resources(stygian-widgets manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}"
    FILES ${manual} "${PROJECT_SOURCE_DIR}/README.md")

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB translations CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(stygian-widgets translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
    FILES ${compiled_translations})

# QScintilla comes without a CMake configuration.
find_library(STYGIAN_QSCINTILLA NAMES qscintilla2_qt6 REQUIRED)
find_path(STYGIAN_QSCINTILLA_HEADERS Qsci/qsciscintilla.h REQUIRED
    HINTS ${Qt6Widgets_INCLUDE_DIRS} PATH_SUFFIXES qt6)
target_link_libraries(stygian-widgets PUBLIC "${STYGIAN_QSCINTILLA}")
target_include_directories(stygian-widgets SYSTEM PUBLIC "${STYGIAN_QSCINTILLA_HEADERS}")
target_compile_definitions(stygian-widgets PUBLIC $<$<PLATFORM_ID:Windows>:QSCINTILLA_DLL>)
