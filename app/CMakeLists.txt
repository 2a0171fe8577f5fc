find_package(CLI11 REQUIRED)

add_executable(stygian WIN32)
stygian_sources(stygian editor)
target_link_libraries(stygian PRIVATE stygian-widgets)

add_executable(stygian-cli)
stygian_sources(stygian-cli cli)
target_link_libraries(stygian-cli PRIVATE stygian-games stygian-scene CLI11::CLI11)

foreach(program stygian stygian-cli)
    target_compile_definitions(${program} PRIVATE STYGIAN_VERSION="${PROJECT_VERSION}")
endforeach()

install(TARGETS stygian stygian-cli)
set(packaging "${PROJECT_SOURCE_DIR}/packaging")
install(FILES "${packaging}/stygian.desktop" DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES "${packaging}/local.stygian.Stygian.metainfo.xml" DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES "${packaging}/stygian.1" "${packaging}/stygian-cli.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/stygian.svg"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/scripts" DESTINATION "${CMAKE_INSTALL_DATADIR}/stygian"
        PATTERN bridge.js EXCLUDE)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/stygian")
