# Compiles the Qt-free core for Windows on Debian. Nothing is linked, so Debian's own headers of the libraries serve.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
file(GLOB package_folders /usr/lib/*-linux-gnu/cmake)
set(CMAKE_PREFIX_PATH /usr ${package_folders})

# /usr/include holds Linux's C library too, so it must be searched last.
set(CMAKE_INCLUDE_SYSTEM_FLAG_CXX "-idirafter ")
set(CMAKE_CXX_FLAGS_INIT "-idirafter /usr/include")
