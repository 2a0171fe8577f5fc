cmake_minimum_required(VERSION 3.25)
project(Stygian VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A level and object editor for Ultima Underworld 1 and 2")

option(STYGIAN_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(STYGIAN_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)
option(STYGIAN_SANITIZE "Build the core alone, with Clang's sanitizers and libFuzzer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Kind of build" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Qml Svg Widgets 3DCore 3DRender)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

if(STYGIAN_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(editor-core)
if(NOT STYGIAN_SANITIZE)
    add_subdirectory(widgets)
    add_subdirectory(app)
endif()

if(STYGIAN_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
