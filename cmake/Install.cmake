# What `cmake --install` and CPack lay down.
include(CMakePackageConfigHelpers)
set(resources ${PROJECT_SOURCE_DIR}/resources)

if(NOT WIN32 AND NOT APPLE)
    install(FILES ${resources}/desktop/undine.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${resources}/desktop/undine.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ${resources}/desktop/undine.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${resources}/icons/undine.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()
install(FILES ${resources}/schema/undine-preset.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/undine)
install(FILES README.md DESTINATION ${manual_folder})
install(FILES LICENSE DESTINATION ${manual_folder} RENAME ${licence_name})
install(DIRECTORY docs DESTINATION ${manual_folder})

# find_package(Undine) gives Undine::runtime, the headers that games get.
set(config_folder ${CMAKE_INSTALL_DATADIR}/cmake/Undine)
install(DIRECTORY core/runtime/undine TYPE INCLUDE)
install(TARGETS undine_runtime EXPORT Undine INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT Undine NAMESPACE Undine:: FILE UndineConfig.cmake DESTINATION ${config_folder})
write_basic_package_version_file(UndineConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/UndineConfigVersion.cmake DESTINATION ${config_folder})

if(VCPKG_TOOLCHAIN)
    include(cmake/DeployVcpkg.cmake)
endif()

set(UNDINE_MAINTAINER "The Undine project" CACHE STRING "The package's maintainer")
if(WIN32)
    set(CPACK_GENERATOR ZIP)
elseif(APPLE)
    set(CPACK_GENERATOR DragNDrop)
else()
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME undine)
set(CPACK_PACKAGE_CONTACT ${UNDINE_MAINTAINER})
if(NOT APPLE) # where it would break the signature
    set(CPACK_STRIP_FILES ON)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Layer waves, sculpt the ground under them, and export the water to a game engine.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded as plugins, which dpkg-shlibdeps cannot see. Debian split off those for SVG at Qt 6.7.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.7), qt6-image-formats-plugins, libgl1")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, fonts-dejavu-core")
include(CPack)
