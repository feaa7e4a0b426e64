# Run by CPack on the staged files, to make them as Debian's policy wants them.
function(colla_run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

set(staged ${CPACK_TEMPORARY_DIRECTORY})
file(GLOB_RECURSE pages ${staged}/*.1)
file(GLOB_RECURSE binaries ${staged}/*.a)
file(GLOB programs ${staged}/programs/usr/bin/*)
file(GLOB documents ${staged}/*/usr/share/doc/*)
file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/../CITATION.cff released REGEX "^date-released: ")
string(REPLACE "date-released: " "" released ${released})
execute_process(COMMAND date --utc --rfc-email --date ${released} OUTPUT_VARIABLE date)

foreach(folder IN LISTS documents)
    file(REMOVE ${folder}/LICENSE) # copyright points to the system's
    file(WRITE ${folder}/changelog "colla (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
        "  * See CHANGELOG.md in the package colla.\n\n -- ${CPACK_PACKAGE_CONTACT} <>  ${date}")
    list(APPEND pages ${folder}/changelog)
endforeach()
colla_run(gzip -9nf ${pages})
foreach(binary IN LISTS binaries programs)
    colla_run(${CPACK_OBJCOPY} --remove-section=.comment ${binary})
endforeach()
