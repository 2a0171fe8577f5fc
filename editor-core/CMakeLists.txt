# One library a layer, so that reaching upwards fails to link.

stygian_library(stygian-io FOLDERS io LINKS Qt6::Core)

stygian_library(stygian-document FOLDERS document LINKS stygian-io Qt6::Gui)

stygian_library(stygian-underworld
    FOLDERS underworld/formats underworld/art underworld/sample
    LINKS stygian-document Qt6::Svg
    HEADERS ${STYGIAN_CORE_HEADERS})
stygian_resources(stygian-underworld underworld)
