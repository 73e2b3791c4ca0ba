#include "core/solver/volume/directions.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace ionfront {

namespace {

/// Stands for all directions whose shares are these in any order, so that no axis is favoured.
struct DirectionFamily {
    std::array<double, 3> shares;
    double weight;
};

// These sets are fitted so that a point source lights its surroundings evenly in this very scheme. Evenly spread
// directions would make a bubble a flower. tests/oracles/fit_directions.py finds them.
constexpr auto familiesOf16 = std::to_array<DirectionFamily>({
    {{0.3333333, 0.3333333, 0.3333333}, 0.1289290},
    {{0.2018721, 0.2018721, 0.5962558}, 0.0821749},
    {{0.1531908, 0.4234046, 0.4234046}, 0.0979169},
    {{0.0726555, 0.0726555, 0.8546891}, 0.0235493},
    {{0.0353519, 0.3340049, 0.6306432}, 0.0433579},
});

constexpr auto familiesOf32 = std::to_array<DirectionFamily>({
    {{0.3333333, 0.3333333, 0.3333333}, 0.0827781},
    {{0.1568624, 0.4215688, 0.4215688}, 0.0641501},
    {{0.0339329, 0.4830335, 0.4830335}, 0.0327271},
    {{0.2501221, 0.2501221, 0.4997558}, 0.0609718},
    {{0.1323209, 0.1323209, 0.7353581}, 0.0271245},
    {{0.0213964, 0.0952746, 0.8833290}, 0.0073269},
    {{0.0236122, 0.2854380, 0.6909497}, 0.0168701},
    {{0.1102056, 0.2872516, 0.6025428}, 0.0361865},
});

constexpr auto familiesOf64 = std::to_array<DirectionFamily>({
    {{0.3333333, 0.3333333, 0.3333333}, 0.0000006},
    {{0.2591746, 0.2591746, 0.4816508}, 0.0354271},
    {{0.1725229, 0.1725229, 0.6549542}, 0.0239448},
    {{0.0059591, 0.4970204, 0.4970204}, 0.0048279},
    {{0.2702886, 0.3648557, 0.3648557}, 0.0329579},
    {{0.1900410, 0.4049795, 0.4049795}, 0.0281694},
    {{0.0353503, 0.4823248, 0.4823248}, 0.0114982},
    {{0.1118419, 0.4440791, 0.4440791}, 0.0224418},
    {{0.0722417, 0.2441786, 0.6835797}, 0.0158442},
    {{0.0135565, 0.3364120, 0.6500315}, 0.0083899},
    {{0.0148758, 0.1842922, 0.8008320}, 0.0056225},
    {{0.0725995, 0.1258717, 0.8015288}, 0.0083762},
    {{0.1546707, 0.3013304, 0.5439989}, 0.0294362},
    {{0.0148484, 0.0607754, 0.9243762}, 0.0030440},
    {{0.0669233, 0.3676054, 0.5654713}, 0.0163201},
});

/// Rounds a share so that 1 less two such shares is exact in a float. The three then lose no light.
float roundedShare(double share) {
    return static_cast<float>(std::ldexp(std::round(std::ldexp(share, 24)), -24));
}

} // namespace

std::vector<DirectionPack> directionPacks(int directions) {
    using Families = std::span<const DirectionFamily>;
    std::vector<DirectionPack> packs(directions / DirectionPack::size);
    int count = 0;
    for (DirectionFamily family : directions == 16   ? Families(familiesOf16)
                                  : directions == 32 ? Families(familiesOf32)
                                                     : Families(familiesOf64)) {
        for (bool more = true; more; more = std::ranges::next_permutation(family.shares).found) {
            DirectionPack& pack = packs.at(count / DirectionPack::size);
            const int lane = count++ % DirectionPack::size;
            pack.x.at(lane) = roundedShare(family.shares[0]);
            pack.y.at(lane) = roundedShare(family.shares[1]);
            pack.z.at(lane) = 1 - pack.x.at(lane) - pack.y.at(lane);
            pack.chord.at(lane) = static_cast<float>(std::hypot(family.shares[0], family.shares[1], family.shares[2]));
            pack.weight.at(lane) = static_cast<float>(family.weight / 8);
        }
    }
    return packs;
}

} // namespace ionfront
