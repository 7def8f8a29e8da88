// Lakes and rivers. portable/flow.hpp describes their map.
#ifndef UNDINE_FLOW_HPP
#define UNDINE_FLOW_HPP

#include "portable/flow.hpp"
#include "vec.hpp"

#include <optional>

namespace undine {

/// The first texel of the page at a place, or null where it has none.
inline const unsigned char* flowPageAt(const Flow& flow, Vec2 place)
{
    const int page = detail::findFlowPage(flow, place);
    return page < 0 ? nullptr : flow.texels + page;
}

/// `seaLevel`: with the tide. Without a time, lakes have no waves.
inline Inland inlandAt(const Flow& flow, Vec2 place, double seaLevel, std::optional<double> time)
{
    const int page = detail::findFlowPage(flow, place);
    if (page < 0)
        return {};
    return detail::inlandInPage(flow, page, place, seaLevel, time.value_or(0), time ? 0 : detail::endless, 0);
}

} // namespace undine

#endif
