# One library a layer, so that reaching upwards fails to link.

find_package(LibArchive REQUIRED)

if(STYGIAN_SANITIZE)
    # Coverage for libFuzzer. Tracing comparisons too would make the tests several times slower.
    add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

stygian_library(stygian-io FOLDERS io play LINKS Qt6::Core)
target_link_libraries(stygian-io PRIVATE LibArchive::LibArchive)
stygian_library(stygian-document FOLDERS document LINKS stygian-io Qt6::Gui HEADERS ${STYGIAN_CORE_HEADERS})
stygian_library(stygian-editing FOLDERS editing LINKS stygian-document)
stygian_library(stygian-scene FOLDERS scene map LINKS stygian-editing)
stygian_library(stygian-underworld FOLDERS underworld LINKS stygian-document Qt6::Svg)
stygian_resources(stygian-underworld underworld)
stygian_library(stygian-games FOLDERS games LINKS stygian-underworld)

foreach(layer editing scene underworld games)
    target_precompile_headers(stygian-${layer} REUSE_FROM stygian-document)
endforeach()
