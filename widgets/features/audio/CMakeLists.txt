# The only code that sees Qt Multimedia. It is loaded when a sound is first played, since that library and the many
# below it would slow every start.
find_package(Qt6 REQUIRED COMPONENTS Multimedia)

add_library(stygian-audio MODULE)
stygian_sources(stygian-audio .)
target_link_libraries(stygian-audio PRIVATE Qt6::Multimedia)
set_target_properties(stygian-audio PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
# The module calls the C library only as it unloads, so the linker would leave out a dependency that Debian requires.
target_link_options(stygian-audio PRIVATE "$<$<PLATFORM_ID:Linux>:LINKER:--push-state,--no-as-needed,-lc,--pop-state>")
install(TARGETS stygian-audio LIBRARY DESTINATION lib/stygian)
