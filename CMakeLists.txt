cmake_minimum_required(VERSION 3.25)
project(Stygian VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A level and object editor for Ultima Underworld 1 and 2")

option(STYGIAN_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(STYGIAN_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)
option(STYGIAN_SANITIZE "Build with Clang's sanitizers, for the tests" OFF)
option(STYGIAN_FUZZ "With STYGIAN_SANITIZE: build the fuzz targets for libFuzzer" OFF)
option(STYGIAN_UNITY_BUILD "Compile each folder as one unit" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Kind of build" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# A library compiles without waiting for those below it.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Qml Svg Widgets 3DCore 3DRender)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

if(STYGIAN_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
if(STYGIAN_FUZZ)
    # Tracing comparisons too would make the targets several times slower.
    add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

add_subdirectory(editor-core)
if(STYGIAN_SANITIZE)
    # Optimising instrumented code takes twice as long as compiling it, and only the core runs enough to repay that.
    add_compile_options(-O0)
endif()
add_subdirectory(widgets)
add_subdirectory(app)

if(STYGIAN_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
