# Gives TARGET the project's compiler settings and the sources that match the patterns after it.
function(undine_sources target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    target_sources(${target} PRIVATE ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj /Zc:preprocessor $<$<BOOL:${UNDINE_WERROR}>:/WX>)
        # These warn of each conversion that narrows, which GCC and Clang are not asked to.
        target_compile_options(${target} PRIVATE /wd4244 /wd4267 /wd4305)
    else()
        # Fused multiply-adds would make a seeded sea differ between processors.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -ffp-contract=off
            $<$<BOOL:${UNDINE_WERROR}>:-Werror> $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
    endif()
    if(WIN32)
        target_compile_definitions(${target} PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
        # As on Linux. Assimp and the JSON reader recurse, and Windows gives a thread an eighth of this.
        target_link_options(${target} PRIVATE $<IF:$<BOOL:${MSVC}>,/STACK:8388608,LINKER:--stack=8388608>)
    endif()
endfunction()

# Embeds the files under BASE that match the patterns after it, as :/NAME/....
function(undine_resources target name base)
    list(TRANSFORM ARGN PREPEND ${base}/ OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    qt_add_resources(${target} ${name} PREFIX /${name} BASE ${base} FILES ${files})
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/.rcc/qrc_${name}.cpp
        PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# Embeds the icons: as SVG, or where Qt was built without that, as PNG files that are drawn now.
function(undine_icons target)
    set(folder ${PROJECT_SOURCE_DIR}/resources/icons)
    if(TARGET Qt6::Svg)
        undine_resources(${target} icons ${folder} *.svg)
        target_link_libraries(${target} PUBLIC Qt6::Svg)
        target_compile_definitions(${target} PUBLIC UNDINE_ICON_FORMAT="svg")
        return()
    endif()
    find_program(RSVG_CONVERT rsvg-convert)
    if(NOT RSVG_CONVERT)
        message(FATAL_ERROR "The icons need Qt's SVG module, or rsvg-convert.")
    endif()
    file(GLOB names CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.svg)
    list(TRANSFORM names REPLACE "\\.svg$" "")
    foreach(name ${names})
        add_custom_command(OUTPUT ${name}.png DEPENDS ${folder}/${name}.svg
            COMMAND ${RSVG_CONVERT} -w 72 -h 72 ${folder}/${name}.svg -o ${name}.png)
        list(APPEND pictures ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
    endforeach()
    qt_add_resources(${target} icons PREFIX /icons BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${pictures})
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/.rcc/qrc_icons.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_compile_definitions(${target} PUBLIC UNDINE_ICON_FORMAT="png")
endfunction()

# Makes the program from main.cpp, with what its system wants of one, and installs it.
function(undine_program name)
    add_executable(${name} ${ARGN})
    undine_sources(${name} main.cpp)
    target_link_libraries(${name} PRIVATE undine_app)
    set(packaging ${PROJECT_SOURCE_DIR}/packaging)
    if(WIN32)
        configure_file(${packaging}/windows/undine.rc.in ${name}.rc @ONLY)
        target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.rc)
        target_link_options(${name} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endif()
    # On macOS the bundle is made by installing, so that the tests find the program and its module as elsewhere.
    install(TARGETS ${name} RUNTIME DESTINATION ${program_folder})
    if(APPLE)
        configure_file(${packaging}/macos/Info.plist.in Info.plist)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Info.plist DESTINATION undine.app/Contents)
        install(FILES ${packaging}/macos/undine.icns DESTINATION undine.app/Contents/Resources)
    endif()
endfunction()
