# The libraries follow the floors, which scripts/floors checks.

find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
# Of AdPlug only the OPL2 emulator is used. The static archive gives just that, and nothing more to load at the start.
find_library(STYGIAN_ADPLUG NAMES libadplug.a adplug REQUIRED)
find_path(STYGIAN_ADPLUG_HEADERS adplug/emuopl.h REQUIRED)

stygian_library(stygian-io FOLDERS io LINKS Qt6::Core)
target_link_libraries(stygian-io PRIVATE LibArchive::LibArchive nlohmann_json::nlohmann_json)
stygian_library(stygian-document FOLDERS document LINKS stygian-io Qt6::Gui HEADERS ${STYGIAN_CORE_HEADERS})
stygian_library(stygian-editing FOLDERS editing launch LINKS stygian-document)
stygian_library(stygian-scene FOLDERS scene map LINKS stygian-editing)
stygian_library(stygian-assets FOLDERS assets LINKS stygian-document)
target_link_libraries(stygian-assets PRIVATE ZLIB::ZLIB)
stygian_library(stygian-exchange FOLDERS exchange LINKS stygian-document)
target_precompile_headers(stygian-exchange PRIVATE ${STYGIAN_CORE_HEADERS})
stygian_library(stygian-scripting FOLDERS scripting LINKS stygian-exchange stygian-editing Qt6::Qml
    HEADERS ${STYGIAN_CORE_HEADERS})
stygian_resources(stygian-scripting scripts)

stygian_library(stygian-underworld FOLDERS games/underworld LINKS stygian-assets stygian-scripting Qt6::Svg HEADERS ${STYGIAN_UNDERWORLD_HEADERS})
stygian_resources(stygian-underworld underworld)
stygian_library(stygian-wolf3d FOLDERS games/wolf3d LINKS stygian-assets stygian-editing)
target_link_libraries(stygian-wolf3d PRIVATE ${STYGIAN_ADPLUG})
target_include_directories(stygian-wolf3d SYSTEM PRIVATE ${STYGIAN_ADPLUG_HEADERS})
stygian_library(stygian-ultima7 FOLDERS games/ultima7 LINKS stygian-assets stygian-editing)
stygian_library(stygian-games FOLDERS games WITHOUT games/underworld games/wolf3d games/ultima7
    LINKS stygian-underworld stygian-wolf3d stygian-ultima7)

foreach(layer editing scene assets wolf3d ultima7 games)
    target_precompile_headers(stygian-${layer} REUSE_FROM stygian-document)
endforeach()
