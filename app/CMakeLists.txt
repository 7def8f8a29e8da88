add_library(undine_app STATIC)
foreach(folder cli dialogs doctor document inland placed level panels tools viewport weather widgets window zones coast)
    undine_sources(undine_app ${folder}/*.cpp ${folder}/*.h)
endforeach()
set_target_properties(undine_app PROPERTIES AUTOMOC ON)
target_link_libraries(undine_app PUBLIC undine_render Qt6::Widgets Qt6::OpenGLWidgets)
undine_icons(undine_app)
undine_resources(undine_app theme ${PROJECT_SOURCE_DIR}/resources/theme *.qss)

undine_resources(undine_app thumbnails ${PROJECT_SOURCE_DIR}/resources/thumbnails *.jpg)

undine_program(undine)
# Windows opens a console for any program that may print to one, so its shortcuts start a twin that cannot.
if(WIN32)
    undine_program(undine-editor WIN32)
endif()
