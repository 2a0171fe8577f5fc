find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(LibArchive REQUIRED)
include(GoogleTest)

# The linker keeps the first copy of each inline function. Were that a test's unoptimised one, the libraries would run
# several times slower, so they go ahead of the tests.
function(stygian_link_core_first name)
    set(libraries io document assets editing scene underworld wolf3d ultima7 games scripting test-support)
    list(TRANSFORM libraries REPLACE ".+" "$<TARGET_FILE:stygian-\\0>")
    if(LINUX)
        target_link_options(${name} PRIVATE LINKER:--whole-archive ${libraries} LINKER:--no-whole-archive)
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

stygian_library(stygian-test-support FOLDERS support LINKS stygian-scripting stygian-scene GTest::gmock rapidcheck
    LibArchive::LibArchive)
target_compile_definitions(stygian-test-support PRIVATE STYGIAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

stygian_test(core-tests
    FOLDERS core-main io document editing map scene assets games exchange scripting releases fuzz
    HEADERS <rapidcheck.h>)

if(STYGIAN_SANITIZE)
    add_executable(stygian-fuzz)
    stygian_sources(stygian-fuzz fuzz-main)
    file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*.cpp)
    list(FILTER fuzz_targets EXCLUDE REGEX "Test[.]cpp$")
    target_sources(stygian-fuzz PRIVATE ${fuzz_targets})
    target_link_libraries(stygian-fuzz PRIVATE stygian-scripting stygian-scene)
    target_link_options(stygian-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(stygian-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    return()
endif()

find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

stygian_sources(core-tests app)
target_compile_definitions(core-tests PRIVATE STYGIAN_CLI="$<TARGET_FILE:stygian-cli>")
add_dependencies(core-tests stygian-cli)

stygian_test(window-tests
    FOLDERS window-main widgets
    LINKS stygian-widgets Qt6::Test
    HEADERS <QApplication> <QMainWindow> <QTest>
    PROPERTIES RESOURCE_LOCK display)
target_compile_definitions(window-tests PRIVATE STYGIAN_EDITOR="$<TARGET_FILE:stygian>")
add_dependencies(window-tests stygian)

# Qt reads the scale and the platform once, as it starts, so each needs a run of its own.
function(stygian_window_run name filter environment)
    add_test(NAME ${name} COMMAND window-tests "--gtest_filter=${filter}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" RESOURCE_LOCK display)
endfunction()
stygian_window_run(CornerPicking.At150Percent "CornerPicking.*" QT_SCALE_FACTOR=1.5)
stygian_window_run(CornerPicking.At200Percent "CornerPicking.*" QT_SCALE_FACTOR=2)
stygian_window_run(PaneWithoutOpenGl.Offscreen "PaneWithoutOpenGl.*" QT_QPA_PLATFORM=offscreen)

add_executable(stygian-benchmarks)
stygian_sources(stygian-benchmarks benchmarks)
target_link_libraries(stygian-benchmarks PRIVATE stygian-test-support stygian-widgets benchmark::benchmark Qt6::Test)
set_target_properties(stygian-benchmarks PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

# Only compiled here, so that warnings and lint cover it too.
add_library(stygian-fuzz-main OBJECT)
stygian_sources(stygian-fuzz-main fuzz-main)
target_link_libraries(stygian-fuzz-main PRIVATE stygian-io)
