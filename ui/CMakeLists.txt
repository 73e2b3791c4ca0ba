file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE ui_headers CONFIGURE_DEPENDS *.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ui_headers})

# AUTOMOC would have moc parse Qt's headers anew for every class, which takes a tenth of the build.
foreach(header IN LISTS ui_headers)
    file(STRINGS ${header} is_qobject REGEX "^ *Q_OBJECT")
    if(is_qobject)
        qt_wrap_cpp(ui_sources ${header})
    endif()
endforeach()

add_library(ionfront_ui STATIC ${ui_sources})
target_link_libraries(ionfront_ui PUBLIC ionfront_io Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
ionfront_compile_together(ionfront_ui "^(classroom|common|dialogs|editors|web|window|workbench)/")
if(NOT MSVC) # so that its loops over pixels are vectorised
    set_source_files_properties(charts/view/map_image.cpp charts/scene/scene_image.cpp charts/scene/cube_image.cpp charts/scene/voxels.cpp
        PROPERTIES COMPILE_OPTIONS "-O3;-fno-trapping-math;-fno-math-errno")
endif()

file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.md)
qt_add_resources(ionfront_ui lessons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${lessons} ${PROJECT_SOURCE_DIR}/resources/icons/ionfront.png)
file(GLOB fonts ${PROJECT_SOURCE_DIR}/resources/fonts/*.otf)
qt_add_resources(ionfront_ui fonts PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${fonts})
file(GLOB web_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/web/*.js ${PROJECT_SOURCE_DIR}/resources/web/*.css
    ${PROJECT_SOURCE_DIR}/resources/fonts/web/*.woff2)
qt_add_resources(ionfront_ui web PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${web_files})
set(help_pages model.md methods.md shortcuts.md guide.md reference.md simulations.md)
list(TRANSFORM help_pages PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(ionfront_ui help PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${help_pages})
