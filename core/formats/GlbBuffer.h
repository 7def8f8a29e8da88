#pragma once

#include "core/base/Geometry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <vector>

namespace undine {

/// The binary part of a GLB and its accessors. It is written here because Assimp 5.2 drops animated morph weights.
class GlbBuffer {
public:
    int add(const std::vector<glm::vec3>& vectors)
    {
        Box box;
        for (const glm::vec3& vector : vectors)
            box.add(vector);
        return add(vectors,
                   {{"componentType", 5126},
                    {"type", "VEC3"},
                    {"min", QJsonArray{box.low.x, box.low.y, box.low.z}},
                    {"max", QJsonArray{box.high.x, box.high.y, box.high.z}}},
                   34962);
    }
    int add(const std::vector<glm::vec2>& pairs)
    {
        return add(pairs, {{"componentType", 5126}, {"type", "VEC2"}}, 34962);
    }
    int add(const std::vector<unsigned>& indices)
    {
        return add(indices, {{"componentType", 5125}, {"type", "SCALAR"}}, 34963);
    }
    int add(const std::vector<float>& numbers)
    {
        const auto [low, high] = std::minmax_element(numbers.begin(), numbers.end());
        return add(numbers,
                   {{"componentType", 5126}, {"type", "SCALAR"}, {"min", QJsonArray{*low}}, {"max", QJsonArray{*high}}},
                   0);
    }

    QByteArray finish(QJsonObject root) const
    {
        root["accessors"] = m_accessors;
        root["bufferViews"] = m_views;
        root["buffers"] = QJsonArray{QJsonObject{{"byteLength", m_bytes.size()}}};
        QByteArray json = QJsonDocument(root).toJson(QJsonDocument::Compact);
        json.append(-json.size() & 3, ' ');
        const auto word = [](qsizetype value) { return QByteArray(reinterpret_cast<const char*>(&value), 4); };
        return "glTF" + word(2) + word(28 + json.size() + m_bytes.size()) + word(json.size()) + "JSON" + json +
               word(m_bytes.size()) + QByteArray("BIN\0", 4) + m_bytes;
    }

private:
    template <typename T>
    int add(const std::vector<T>& items, QJsonObject accessor, int target)
    {
        QJsonObject view{{"buffer", 0},
                         {"byteOffset", m_bytes.size()},
                         {"byteLength", static_cast<qint64>(items.size() * sizeof(T))}};
        if (target != 0)
            view["target"] = target;
        accessor["bufferView"] = m_views.size();
        accessor["count"] = static_cast<qint64>(items.size());
        m_views << view;
        m_accessors << accessor;
        m_bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T));
        return static_cast<int>(m_accessors.size()) - 1;
    }

    QByteArray m_bytes;
    QJsonArray m_views;
    QJsonArray m_accessors;
};

} // namespace undine
