include(GNUInstallDirs)
set(icons ${CMAKE_INSTALL_DATADIR}/icons/hicolor)
# Debian asks for the best compression, with no time stamp.
function(install_compressed file destination)
    execute_process(COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${file} OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/${file}.gz
        COMMAND_ERROR_IS_FATAL ANY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file}.gz DESTINATION ${destination})
endfunction()

install_compressed(ionfront.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(changelog ${CMAKE_INSTALL_DATADIR}/doc/ionfront)
install(FILES ionfront.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.ionfront.Ionfront.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ../resources/icons/ionfront.svg DESTINATION ${icons}/scalable/apps)
install(FILES ../resources/icons/ionfront.png DESTINATION ${icons}/128x128/apps)
install(FILES copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ionfront)
install(FILES ../resources/fonts/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ionfront RENAME font-licence.txt)
install(DIRECTORY ../docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ionfront FILES_MATCHING PATTERN *.md PATTERN *.png)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ionfront)
set(CPACK_PACKAGE_CONTACT "The Ionfront project <ionfront@example.org>") # Debian needs an address; the project has none
set(CPACK_PACKAGE_DESCRIPTION "Drag a galaxy or a slider, and see the ionisation fronts cross the gas.
Ionfront solves time-dependent radiative transfer in slabs, spheres, slices
and volumes, with helium, heat and expansion. It shows the 21 cm sky, reads
the outputs of simulations, and has guided lessons, also as web pages.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, fonts-dejavu-core") # which no library names
set(CPACK_DEBIAN_PACKAGE_SUGGESTS ffmpeg)
include(CPack)
