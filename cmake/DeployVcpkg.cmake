# Installs the libraries that vcpkg built, with Qt's plugins and every licence. This has never run.
set(vcpkg_folder ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET})

# vcpkg copies Qt's libraries beside the programs that are built, but not its plugins.
file(WRITE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/qt.conf "[Paths]\nPlugins=${vcpkg_folder}/Qt6/plugins\n")

file(GLOB licences ${vcpkg_folder}/share/*/copyright)
foreach(licence ${licences})
    cmake_path(GET licence PARENT_PATH port)
    cmake_path(GET port FILENAME port)
    install(FILES ${licence} DESTINATION ${manual_folder}/licences RENAME ${port}.txt)
endforeach()
install(FILES ${vcpkg_folder}/share/proj/proj.db DESTINATION ${CMAKE_INSTALL_DATADIR}/undine/proj OPTIONAL)

if(WIN32)
    install(DIRECTORY ${vcpkg_folder}/bin/ DESTINATION . FILES_MATCHING PATTERN *.dll PATTERN Qt6Test* EXCLUDE)
    foreach(kind iconengines imageformats platforms)
        install(DIRECTORY ${vcpkg_folder}/Qt6/plugins/${kind} DESTINATION . FILES_MATCHING PATTERN *.dll)
    endforeach()
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
    include(InstallRequiredSystemLibraries)
elseif(APPLE)
    find_program(MACDEPLOYQT macdeployqt HINTS ${vcpkg_folder}/tools/Qt6/bin REQUIRED)
    install(CODE "
        set(bundle \$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/undine.app)
        execute_process(COMMAND ${MACDEPLOYQT} \${bundle} -libpath=${vcpkg_folder}/lib -codesign=-
            -executable=\${bundle}/Contents/MacOS/undine_gdal.so COMMAND_ERROR_IS_FATAL ANY)")
endif()
