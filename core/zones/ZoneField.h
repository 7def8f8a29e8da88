#pragma once

#include "core/zones/ZoneAtlas.h"

namespace undine {

/// The compiled zones of one water: its map, the part `zones`, and the list that queries read. Immutable.
class ZoneField {
public:
    /// `atlas` may be null. `numbers` need not describe it yet. `live` is as ZoneList::setLive takes it.
    ZoneField(ZoneAtlasPtr atlas, std::vector<double> numbers, const Water& water, const std::vector<double>& live = {})
        : m_atlas(std::move(atlas)), m_numbers(std::move(numbers))
    {
        if (m_atlas)
            m_atlas->describe(m_numbers.data());
        m_list =
            ZoneList({m_numbers.data(), m_atlas ? &m_atlas->texels().front().x : nullptr, ZoneAtlas::width}, water);
        m_list.setLive(live, water);
    }
    Q_DISABLE_COPY_MOVE(ZoneField)
    ~ZoneField() = default;

    const ZoneAtlasPtr& atlas() const { return m_atlas; }
    const std::vector<double>& numbers() const { return m_numbers; }
    Zones view() const { return m_list.view(); }

private:
    ZoneAtlasPtr m_atlas;
    std::vector<double> m_numbers;
    ZoneList m_list;
};

using ZoneFieldPtr = std::shared_ptr<const ZoneField>;

} // namespace undine
