include(CheckCXXCompilerFlag)

file(GLOB_RECURSE model_sources CONFIGURE_DEPENDS
    physics/*.cpp base/*.cpp universe/*.cpp scenario/*.cpp parameters/*.cpp solver/*.cpp editing/*.cpp analysis/*.cpp)
add_library(ionfront_model STATIC ${model_sources})
target_include_directories(ionfront_model PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(ionfront_model SYSTEM PRIVATE ${CERF_HEADERS} ${FFTW_HEADERS})
target_link_libraries(ionfront_model PRIVATE hwy::hwy Boost::headers FastFloat::fast_float ${CERF_LIBRARY} ${FFTW_LIBRARY}
    Threads::Threads)
ionfront_compile_together(ionfront_model "^(parameters|editing)/")
set(kernels solver/line/line_kernels.cpp solver/slice/slice_kernels.cpp solver/volume/volume_kernels.cpp)
set(vector_sources ${kernels} analysis/fronts/front_crossings.cpp)
set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # they include themselves
if(IONFRONT_SANITIZE)
    # With these checks too, the inlined equations take many minutes to compile.
    set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS
        "-g0;-U_GLIBCXX_ASSERTIONS;-fno-sanitize=null,alignment,pointer-overflow,object-size;-fno-sanitize-address-use-after-scope")
elseif(NOT MSVC)
    # g++ keeps a struct of vectors in memory unless it is allowed to break up large ones.
    set_source_files_properties(${vector_sources} PROPERTIES COMPILE_OPTIONS
        "-O3;-ffp-contract=fast;$<$<CXX_COMPILER_ID:GNU>:--param=sra-max-scalarization-size-Ospeed=8192>")
endif()

# Unless told otherwise, g++ copies a struct in pieces of 16 bytes, and reading a whole register from those stalls.
check_cxx_compiler_flag("-mmove-max=512 -mstore-max=512" HAS_WIDE_MOVES)
if(HAS_WIDE_MOVES)
    set_property(SOURCE ${vector_sources} APPEND PROPERTY COMPILE_OPTIONS -mmove-max=512 -mstore-max=512)
endif()

if(IONFRONT_ONLY_VECTORS)
    set(AVX2_options -march=haswell -maes -mtune=generic)
    set(AVX512_options -march=skylake-avx512 -mtune=generic)
    set_property(SOURCE ${vector_sources} APPEND PROPERTY COMPILE_OPTIONS ${${IONFRONT_ONLY_VECTORS}_options} -DHWY_COMPILE_ONLY_STATIC)
endif()

if(IONFRONT_MODEL_ONLY)
    return()
endif()

# The only parts of core that may use Qt.
file(GLOB io_sources CONFIGURE_DEPENDS arrays/*.cpp tables/*.cpp simulations/*.cpp io/*.cpp)
add_library(ionfront_io STATIC ${io_sources})
target_link_libraries(ionfront_io PUBLIC ionfront_model Qt6::Core PRIVATE tomlplusplus::tomlplusplus array_formats)
ionfront_compile_together(ionfront_io "")
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.toml)
qt_add_resources(ionfront_io examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})
