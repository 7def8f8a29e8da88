# Gives TARGET the project's compiler settings and the sources that match the patterns after it.
function(undine_sources target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    target_sources(${target} PRIVATE ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${UNDINE_WERROR}>:/WX>)
    else()
        # Fused multiply-adds would make a seeded sea differ between processors.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -ffp-contract=off
            $<$<BOOL:${UNDINE_WERROR}>:-Werror>)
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
