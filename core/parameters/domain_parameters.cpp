#include "core/base/limits.h"
#include "core/parameters/member_access.h"
#include "core/parameters/parameter_sections.h"

namespace ionfront {

std::vector<Parameter> domainParameters() {
    using member_access::member;
    return {
        {.name = "title",
         .access = member(&Scenario::title),
         .label = "Title",
         .help = "A name for the scenario.",
         .form = Form::Text},
        {.name = "notes",
         .access = member(&Scenario::notes),
         .label = "Notes",
         .help = "Anything worth keeping with the scenario.",
         .form = Form::Text},
        {.name = "geometry",
         .access = member(&Domain::geometry),
         .label = "Geometry",
         .help = "In a slab light is only absorbed. In a sphere it also thins out as 1/r², and x is the radius. A "
                 "slice is a plane with many sources, and a volume a cube with any number.",
         .form = Form::Word,
         .words = {{"planar", "Slab"}, {"spherical", "Sphere"}, {"slice", "Slice"}, {"volume", "Volume"}}},
        {.name = "length",
         .access = member(&Domain::length),
         .label = "Length",
         .help =
             "The thickness of the slab, the radius of the sphere, the width of the slice, or the side of the cube.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-9, 1e7},
         .slider = {.range = {0.1, 10}}},
        {.name = "height",
         .access = member(&Domain::height),
         .label = "Height",
         .help = "The extent of the slice along y. Its cells are square, so it has as many rows as fit.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-9, 1e7},
         .slider = {SliderScale::WithinLength, {0.25, 2}},
         .words = {{"square", "As the length"}},
         .numberLabel = "Its own",
         .relevance = inASlice},
        {.name = "periodic",
         .access = member(&Domain::periodic),
         .label = "Periodic faces",
         .help = "Light that leaves by one face enters by the other, as if the cube were repeated without end. Clumps "
                 "wrap too.",
         .form = Form::Switch,
         .relevance = inAVolume},
        {.name = "duration",
         .access = member(&Domain::duration),
         .label = "Duration",
         .help = "How long the gas is followed.",
         .unit = Unit::Megayear,
         .limits = {1e-12, 1e6},
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 return unless(!scenario.cosmology.endRedshift, Use::Foreign,
                               "the run lasts until cosmology.end_redshift; give only one of the two");
             }},
        {.name = "cells",
         .access = member(&Domain::cells),
         .label = "Cells",
         .help = "The number of equal cells along x, or along each side of a volume. A front is resolved when a cell's "
                 "optical depth is about 1 or less.",
         .form = Form::Count,
         .limits = {1, limits::cells},
         .slider = {SliderScale::UpToMostCells, {5, 10000}}},
        {.name = "steps",
         .access = member(&Domain::steps),
         .label = "Steps",
         .help = "The number of equally spaced times that are reported. The exponential scheme takes shorter steps "
                 "between them where a front needs it.",
         .form = Form::Count,
         .limits = {1, limits::steps},
         .slider = {SliderScale::Logarithmic, {5, 10000}}},
    };
}

} // namespace ionfront
