# One library a layer, so that reaching upwards fails to link.

stygian_library(stygian-io FOLDERS io LINKS Qt6::Core)

stygian_library(stygian-document FOLDERS document LINKS stygian-io Qt6::Gui)

stygian_library(stygian-editing FOLDERS editing editing/tools LINKS stygian-document)

stygian_library(stygian-scene FOLDERS scene map LINKS stygian-editing)

stygian_library(stygian-underworld
    FOLDERS underworld/formats underworld/art underworld/model underworld/traps underworld/fields underworld/level
            underworld/recipes underworld/dryrun underworld/graph underworld/sample
    LINKS stygian-document Qt6::Svg
    HEADERS ${STYGIAN_CORE_HEADERS})
stygian_resources(stygian-underworld underworld)

stygian_library(stygian-games FOLDERS games LINKS stygian-underworld)
