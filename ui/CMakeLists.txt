file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
qt_add_library(colla_ui STATIC ${sources})
set_target_properties(colla_ui PROPERTIES AUTOMOC ON)
colla_unite_folders(colla_ui)
if(COLLA_SANITIZE MATCHES address)
    target_compile_options(colla_ui PRIVATE -O0) # which builds in half the time, and is quick enough
endif()
target_compile_definitions(colla_ui PUBLIC QT_NO_CAST_FROM_BYTEARRAY QT_NO_CAST_TO_ASCII)
set_source_files_properties(window/application.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS COLLA_VERSION="${PROJECT_VERSION}")
target_precompile_headers(colla_ui PRIVATE ${COLLA_COMMON_HEADERS} <QApplication> <QPainter> <QWidget>)
target_link_libraries(colla_ui
    PUBLIC colla_playback colla_devices Qt6::Widgets
    PRIVATE Qt6::Multimedia Qt6::Svg)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/example/minuet*)
qt_add_resources(colla_ui resources PREFIX / BASE ${resources} FILES ${bundled})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CHANGELOG.md
    ${PROJECT_SOURCE_DIR}/CITATION.cff ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(colla_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# The example's recording is rendered here from its MIDI performance.
add_executable(colla-render-example ${resources}/example/render.cpp)
target_link_libraries(colla-render-example PRIVATE colla_playback)
set(recording ${PROJECT_BINARY_DIR}/example/minuet_generated.ogg)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/example)
add_custom_command(OUTPUT ${recording}
    COMMAND colla-render-example ${resources}/example/minuet_generated.mid ${recording}
    DEPENDS ${resources}/example/minuet_generated.mid ${resources}/example/render.cpp)
qt_add_resources(colla_ui recording PREFIX / BASE ${PROJECT_BINARY_DIR} FILES ${recording})

# The target update_translations collects the texts of the editor and of the core.
file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(colla_ui TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(colla_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled})
set(collect Qt6::lupdate -silent -locations none -no-obsolete -I . app/editor core ui)
add_custom_target(update_translations WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND ${collect} -ts translations/colla_de.ts translations/colla_fr.ts
    COMMAND ${collect} -pluralonly -ts translations/colla_en.ts)
