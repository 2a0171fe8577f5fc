# The only library that sees Qt3D.
stygian_library(stygian-preview3d FOLDERS . LINKS stygian-scene Qt6::Widgets)
target_link_libraries(stygian-preview3d PRIVATE Qt6::3DCore Qt6::3DRender)
stygian_resources(stygian-preview3d shaders)
