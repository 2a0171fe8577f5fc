find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(CheckLinkerFlag)
include(GoogleTest)

if(LINUX)
    check_linker_flag(CXX -fuse-ld=lld STYGIAN_HAS_LLD)
    add_link_options($<$<BOOL:${STYGIAN_HAS_LLD}>:-fuse-ld=lld>)
endif()

# The linker keeps the first copy of each inline function. Were that a test's unoptimised one, the libraries would run
# several times slower, so they go ahead of the tests.
function(stygian_link_core_first name)
    get_directory_property(targets DIRECTORY "${PROJECT_SOURCE_DIR}/editor-core" BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets ITEMS stygian-test-support)
        get_target_property(type ${target} TYPE)
        if(type STREQUAL STATIC_LIBRARY)
            list(APPEND archives "$<TARGET_FILE:${target}>")
        endif()
    endforeach()
    if(LINUX)
        target_link_options(${name} PRIVATE LINKER:--whole-archive ${archives} LINKER:--no-whole-archive)
    endif()
endfunction()

# Tests spend their time in the libraries, so optimising the tests themselves only slows the build.
function(stygian_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LINKS;HEADERS;PROPERTIES")
    add_executable(${name})
    stygian_sources(${name} ${arg_FOLDERS})
    target_link_libraries(${name} PRIVATE stygian-test-support ${arg_LINKS})
    target_precompile_headers(${name} PRIVATE ${STYGIAN_CORE_HEADERS} "${PROJECT_SOURCE_DIR}/tests/support/TestLevel.h" ${arg_HEADERS})
    target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    stygian_link_core_first(${name})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES ${arg_PROPERTIES})
endfunction()

stygian_library(stygian-test-support FOLDERS support LINKS stygian-games stygian-scripting stygian-scene GTest::gmock
    rapidcheck LibArchive::LibArchive)
target_compile_definitions(stygian-test-support PRIVATE STYGIAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

if(STYGIAN_FUZZ)
    add_executable(stygian-fuzz)
    stygian_sources(stygian-fuzz fuzz-main)
    file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*.cpp)
    list(FILTER fuzz_targets EXCLUDE REGEX "Test[.]cpp$")
    target_sources(stygian-fuzz PRIVATE ${fuzz_targets})
    target_link_libraries(stygian-fuzz PRIVATE stygian-games stygian-scripting stygian-scene)
    target_compile_options(stygian-fuzz PRIVATE -O1)
    target_link_options(stygian-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(stygian-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    return()
endif()

stygian_test(core-tests
    FOLDERS . WITHOUT app benchmarks fuzz-main support widgets window-main
    HEADERS <rapidcheck.h>)

# Under the sanitizers the tests of the whole window, one of which uses it at random, stand for those of single features.
# Those of the workbench throw through Qt's event delivery, where Qt leaks.
if(STYGIAN_SANITIZE)
    set(left_to_plain_build widgets/features widgets/games/underworld widgets/workbench)
endif()
# A window test needs the keyboard focus, and so a display to itself: see scripts/ctest.
stygian_test(window-tests
    FOLDERS window-main widgets WITHOUT ${left_to_plain_build}
    LINKS stygian-widgets Qt6::Test
    HEADERS <QApplication> "${PROJECT_SOURCE_DIR}/tests/widgets/WindowRig.h"
    PROPERTIES RESOURCE_GROUPS displays:1)
if(STYGIAN_SANITIZE)
    return()
endif()

stygian_sources(core-tests app)
target_compile_definitions(core-tests PRIVATE STYGIAN_CLI="$<TARGET_FILE:stygian-cli>")
add_dependencies(core-tests stygian-cli)
target_compile_definitions(window-tests PRIVATE STYGIAN_EDITOR="$<TARGET_FILE:stygian>")
add_dependencies(window-tests stygian)

# Qt reads the scale and the platform once, as it starts, so each needs a run of its own.
function(stygian_window_run name filter environment)
    add_test(NAME ${name} COMMAND window-tests "--gtest_filter=${filter}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" RESOURCE_GROUPS displays:1)
endfunction()
stygian_window_run(CornerPicking.At150Percent "CornerPicking.*" QT_SCALE_FACTOR=1.5)
stygian_window_run(CornerPicking.At200Percent "CornerPicking.*" QT_SCALE_FACTOR=2)
stygian_window_run(PaneWithoutOpenGl.Offscreen "PaneWithoutOpenGl.*" QT_QPA_PLATFORM=offscreen)

find_package(benchmark REQUIRED)
add_executable(stygian-benchmarks)
stygian_sources(stygian-benchmarks benchmarks)
target_link_libraries(stygian-benchmarks PRIVATE stygian-test-support stygian-widgets benchmark::benchmark Qt6::Test)
set_target_properties(stygian-benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

# Only compiled here, so that warnings and lint cover it too.
add_library(stygian-fuzz-main OBJECT)
stygian_sources(stygian-fuzz-main fuzz-main)
target_link_libraries(stygian-fuzz-main PRIVATE stygian-io)
