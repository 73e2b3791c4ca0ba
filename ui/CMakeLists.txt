file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(ionfront_ui STATIC ${ui_sources})
set_target_properties(ionfront_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF) # need not wait for the solver
target_link_libraries(ionfront_ui PUBLIC ionfront_io Qt6::Widgets Qt6::Concurrent PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
ionfront_group_by_folder(ionfront_ui)
ionfront_optimise_lightly(ionfront_ui all classroom_all dialogs_all editors_all window_all workbench_all)
target_precompile_headers(ionfront_ui PRIVATE ${standard_headers} <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QDir>
    <QKeyEvent> <QLabel> <QMenu> <QPainter> <QRegularExpression> <QTimer> <QToolButton> <QtConcurrentRun>)
if(NOT MSVC) # so that its loops over pixels are vectorised
    set_source_files_properties(charts/view/map_image.cpp charts/scene/scene_image.cpp PROPERTIES
        COMPILE_OPTIONS "-O3;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON)
endif()

file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.md)
qt_add_resources(ionfront_ui lessons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${lessons} ${PROJECT_SOURCE_DIR}/resources/icons/ionfront.png)
file(GLOB fonts ${PROJECT_SOURCE_DIR}/resources/fonts/*.otf)
qt_add_resources(ionfront_ui fonts PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${fonts})
set(help_pages model.md shortcuts.md guide.md reference.md)
list(TRANSFORM help_pages PREPEND ${PROJECT_SOURCE_DIR}/docs/)
qt_add_resources(ionfront_ui help PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${help_pages})
