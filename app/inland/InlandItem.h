#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// One of a preset's lakes, sources or rivers.
struct InlandItem {
    enum Kind { Lake, Source, River };

    /// In the order of their kinds.
    static std::vector<InlandItem> allOf(const Preset& preset)
    {
        std::vector<InlandItem> all;
        for (const auto& [kind, count] :
             {std::pair(Lake, preset.lakes.size()), {Source, preset.sources.size()}, {River, preset.rivers.size()}}) {
            for (std::size_t index = 0; index < count; ++index)
                all.push_back({kind, index});
        }
        return all;
    }

    template <typename AnyPreset>
    auto& valuesIn(AnyPreset& preset) const
    {
        return kind == Lake     ? preset.lakes[index]
               : kind == Source ? preset.sources[index]
                                : preset.rivers[index].values;
    }
    /// The first is its name.
    const ParamList& params() const
    {
        return kind == Lake ? lakeParams() : kind == Source ? sourceParams() : riverParams();
    }
    void removeFrom(Preset& preset) const
    {
        const auto erase = [this](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(index)); };
        kind == River ? erase(preset.rivers) : erase(kind == Lake ? preset.lakes : preset.sources);
    }

    bool operator==(const InlandItem&) const = default;

    Kind kind = Lake;
    std::size_t index = 0;
};

} // namespace undine
